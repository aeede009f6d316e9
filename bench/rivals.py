"""Answers one question with igraph or NetworkX: rivals.py TOOL QUESTION FILE. Prints the answer and the peak KB."""
import resource
import sys

MEMORY_CAP = 4 << 30


def igraph_basis(edges):
    import igraph

    return sum(map(len, igraph.Graph(edges).minimum_cycle_basis()))


def networkx_basis(edges):
    import networkx

    return sum(map(len, networkx.minimum_cycle_basis(networkx.Graph(edges))))


def networkx_simple(edges):
    import networkx

    return sum(1 for _ in networkx.simple_cycles(networkx.DiGraph(edges)))


tool, question, path = sys.argv[1:]
resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))
with open(path) as lines:
    answer = globals()[f"{tool}_{question}"]([tuple(map(int, line.split())) for line in lines])
print(answer, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
