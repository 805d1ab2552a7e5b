"""Build a JupyterLite site with the package and the lessons."""

import base64
import hashlib
import json
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Sequence
from importlib.metadata import distribution, version
from importlib.util import find_spec
from pathlib import Path

import markupsafe

from simplex_widgets.core.errors import InputError

from .lessons import PACKAGE, shipped_folder
from .publishing import copy_public, files_in, replace_site

_MARK = "jupyter-lite.json"
# JupyterLite loads only the libraries that a cell itself imports, so matplotlib is named here.
_SETUP = """# Run this first: it loads the package into the browser.
%pip install -q simplex-widgets
try:
    import matplotlib
except ImportError:
    print("This site has no matplotlib. The widgets work, but .plot() and plot_path do not.")"""


def build_site(
    output: Path, lessons: Path | None = None, pyodide: Path | None = None, include: Sequence[str] = ()
) -> tuple[list[str], dict[str, str]]:
    """Returns the files published, and those left out with the reason.

    `lessons` is a folder to use in place of the shipped one; `pyodide` one to serve in place of the CDN's.
    """
    if output.exists() and (not output.is_dir() or (any(output.iterdir()) and not (output / _MARK).exists())):
        raise InputError(
            f"{output} exists and is not an earlier site, so it is left as it is. Name another folder."
        )
    if lessons and not any(lessons.glob("*.ipynb")):
        raise InputError(f"There is no notebook in {lessons}.")
    if pyodide and not (pyodide / "pyodide.mjs").exists():
        raise InputError(f"{pyodide} is not an unpacked Pyodide: it has no pyodide.mjs.")
    if not find_spec("jupyterlite_pyodide_kernel"):
        raise InputError('A site needs JupyterLite. In the package\'s folder, run: pip install ".[site]"')
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        left_out = copy_public(lessons or shipped_folder(), work / "files", output, include)
        _prepare_notebooks(work / "files")
        _add_wheels(work / "pypi")
        if pyodide:
            shutil.copytree(pyodide, work / "static" / "pyodide")
        (work / _MARK).write_text(json.dumps(_settings()), encoding="utf-8")
        _run("jupyterlite_core", "build", "--no-sourcemaps", "--output-dir", "site", cwd=work)
        replace_site(work / "site", output)
        return files_in(work / "files"), left_out


def _settings() -> dict[str, object]:
    # Every wheel that the lessons need is on the site, so nothing is fetched from PyPI by its name.
    kernel = {"@jupyterlite/pyodide-kernel-extension:kernel": {"disablePyPIFallback": True}}
    data = {"appName": "The simplex method", "litePluginSettings": kernel}
    return {"jupyter-lite-schema-version": 0, "jupyter-config-data": data}


def _prepare_notebooks(files: Path) -> None:
    setup: dict[str, object] = {
        "cell_type": "code",
        "execution_count": None,
        "metadata": {},
        "outputs": [],
        "source": _SETUP,
    }
    for path in files.rglob("*.ipynb"):
        try:
            notebook = json.loads(path.read_bytes())
            cells = notebook["cells"]
            first = next((k for k, cell in enumerate(cells) if cell["cell_type"] == "code"), len(cells))
            cells.insert(first, setup | ({"id": "browser-setup"} if notebook["nbformat_minor"] >= 5 else {}))
            # Saved widget state can hold the id and the work of whoever last ran the notebook.
            notebook["metadata"].pop("widgets", None)
            notebook["metadata"]["kernelspec"] = {
                "name": "python",
                "display_name": "Python",
                "language": "python",
            }
        except (ValueError, KeyError, TypeError):
            raise InputError(f"{path.name} is not a notebook that Jupyter can read.") from None
        path.write_text(json.dumps(notebook), encoding="utf-8")


def _add_wheels(folder: Path) -> None:
    """The widget libraries go in at their installed versions, as the site takes its scripts from those."""
    folder.mkdir()
    names = ("anywidget", "ipywidgets", "jupyterlab_widgets", "psygnal", "comm")
    pure = ["--no-deps", "--only-binary=:all:", "--platform=any"]
    _run("pip", "download", *pure, *(f"{name}=={version(name)}" for name in names), cwd=folder)
    _write_wheel(folder, "simplex-widgets", PACKAGE, needs=["anywidget", "markupsafe"])
    # PyPI has no pure-Python wheel of this, but it works without its compiled part.
    _write_wheel(folder, "markupsafe", Path(markupsafe.__file__).parent)


def _write_wheel(folder: Path, project: str, package: Path, needs: Sequence[str] = ()) -> None:
    """Packed from the installed files, as the package is on no index and its source may not be at hand."""
    release = version(project)
    stem = f"{package.name}-{release}"
    files = {
        path.relative_to(package.parent).as_posix(): path.read_bytes()
        for path in sorted(package.rglob("*"))
        if path.suffix in (".py", ".js", ".css") and "lessons" not in path.relative_to(package).parts
    }
    about = f"Metadata-Version: 2.1\nName: {project}\nVersion: {release}\n"
    about += "".join(f"Requires-Dist: {need}\n" for need in needs)
    licences = [file for file in distribution(project).files or () if file.name.startswith("LICENSE")]
    files |= {f"{stem}.dist-info/{file.name}": file.read_binary() for file in licences}
    files[f"{stem}.dist-info/METADATA"] = about.encode()
    files[f"{stem}.dist-info/WHEEL"] = b"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    record = [f"{name},sha256={_digest(data)},{len(data)}\n" for name, data in files.items()]
    files[f"{stem}.dist-info/RECORD"] = "".join([*record, f"{stem}.dist-info/RECORD,,\n"]).encode()
    with zipfile.ZipFile(folder / f"{stem}-py3-none-any.whl", "w", zipfile.ZIP_DEFLATED) as wheel:
        for name, data in files.items():
            wheel.writestr(name, data)


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")


def _run(module: str, *arguments: str, cwd: Path) -> None:
    done = subprocess.run([sys.executable, "-m", module, *arguments], cwd=cwd, capture_output=True, text=True)
    if done.returncode:
        raise InputError(
            f"The site was not built: {module} {arguments[0]} failed.\n{(done.stdout + done.stderr)[-1500:]}"
        )
