/** The build bundles main.ts and style.css, and gives them as text. */
declare module 'virtual:page' {
  export const script: string;
  export const style: string;
}
