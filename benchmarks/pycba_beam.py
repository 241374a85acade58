"""The beam of three-equal-spans.yaml analysed by PyCBA, with its plot saved as a PDF."""

import matplotlib.pyplot as plt
import pycba

plt.switch_backend("agg")
point, uniform = 2, 1
loads = [[1, point, 5, 2], [2, uniform, 1], [3, point, 3, 2], [3, point, 3, 4]]
beam = pycba.BeamAnalysis([5, 5, 5], 1, [-1, 0] * 4, loads)
beam.analyze()
beam.plot_results(show=False)
plt.savefig("beam.pdf")
