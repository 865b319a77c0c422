"""What the benchmark says about the computer that it ran on."""

import os
import platform
import re
from pathlib import Path

#: Code that prints the peak resident memory of its process. On Linux `ru_maxrss` will not do,
#: since it starts from the peak of the parent.
PEAK_MB = """
import pathlib, resource, sys
if sys.platform == "linux":
    status = pathlib.Path("/proc/self/status").read_text()
    print(int(status.split("VmHWM:")[1].split()[0]) * 1024 / 1e6)
else:
    print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6)
"""


def hardware():
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text() if info.exists() else "")
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 1e9
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {memory:.0f} GB, "
        f"{platform.system()}, Python {platform.python_version()}"
    )
