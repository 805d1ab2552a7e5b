"""Run each notebook, and print its kernel's peak memory. Fails if one is over the limit. Linux only."""

import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient

LIMIT_MB = 300
PEAK = "print(next(line for line in open('/proc/self/status') if 'VmHWM' in line).split()[1])"


def peak_mb(path: Path) -> float:
    notebook = nbformat.read(path, as_version=4)
    notebook.cells.append(nbformat.v4.new_code_cell(PEAK))
    NotebookClient(notebook, resources={"metadata": {"path": path.parent}}).execute()
    return int(notebook.cells[-1].outputs[0].text) / 1024


if __name__ == "__main__":
    peaks = {
        path.name: peak_mb(path)
        for path in sorted((Path(__file__).parent.parent / "notebooks").glob("*.ipynb"))
    }
    print(*(f"{peak:5.0f} MB  {name}" for name, peak in peaks.items()), sep="\n")
    sys.exit(max(peaks.values()) > LIMIT_MB)
