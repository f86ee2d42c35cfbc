# Times the installed mgwr on Tokyo's local Poisson fit with an AICc search, and prints its answer as JSON.
# From the project's root: python3 test/bench/peers/mgwr-poisson.py
import json
import statistics
import sys
import time
import types

# Importing libpysal's examples can fetch a list from the web. Nothing here uses them.
sys.modules["libpysal.examples"] = types.ModuleType("libpysal.examples")

import mgwr
import numpy
from mgwr.gwr import GWR
from mgwr.sel_bw import Sel_BW
from spglm.family import Poisson

table = numpy.genfromtxt("data/tokyo-mortality.csv", delimiter=",", names=True)


def columns(*names):
    return numpy.column_stack([table[name] for name in names])


places, deaths = columns("x", "y"), columns("deaths")
predictors = columns("professional", "homeowners", "elderly", "unemployment")
options = dict(family=Poisson(), offset=columns("expected"), kernel="bisquare", fixed=False, n_jobs=1)

walls, cpus = [], []
for call in range(4):
    wall, cpu = time.perf_counter(), time.process_time()
    bandwidth = Sel_BW(places, deaths, predictors, **options).search(criterion="AICc")
    result = GWR(places, deaths, predictors, bandwidth, **options).fit()
    walls.append(time.perf_counter() - wall)
    cpus.append(time.process_time() - cpu)

answer = {
    "version": getattr(mgwr, "__version__", ""),
    # The first call warms it up.
    "seconds": statistics.median(walls[1:]),
    "cpuSeconds": statistics.median(cpus[1:]),
    "bandwidth": float(bandwidth),
    "fitted": result.predy.ravel().tolist(),
}
print(json.dumps(answer))
