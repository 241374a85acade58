"""Checks on the dependencies in pyproject.toml, through whichever index pip is set to use.

python .ci/dependencies.py wheels    does a plain `pip install .` take only wheels, on every system?
python .ci/dependencies.py lowest    print each dependency pinned to its lower bound
"""

import json
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from packaging.version import Version

PROJECT = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text(encoding="utf-8"))
PYTHONS = ("3.11", "3.12", "3.13")
MARKERS = ("sys_platform", "platform_system", "os_name", "platform_machine")


def manylinux(machine):
    return [f"manylinux2014_{machine}", *(f"manylinux_2_{minor}_{machine}" for minor in range(5, 29))]


# Each system's wheel tags and its MARKERS. From a Mac's tag, pip works out the older and universal ones.
SYSTEMS = {
    "Windows": (["win_amd64"], ("win32", "Windows", "nt", "AMD64")),
    "macOS 12, Intel": (["macosx_12_0_x86_64"], ("darwin", "Darwin", "posix", "x86_64")),
    "macOS 12, Apple silicon": (["macosx_12_0_arm64"], ("darwin", "Darwin", "posix", "arm64")),
    "Linux, glibc 2.28": (manylinux("x86_64"), ("linux", "Linux", "posix", "x86_64")),
}


class Unresolved(Exception):
    pass


def resolve(requirements, *options):
    """The metadata of each package that pip would install."""
    command = [sys.executable, "-m", "pip", "install", "--dry-run", "--ignore-installed", "--quiet"]
    with tempfile.TemporaryDirectory() as unused:
        command += ["--target", unused, "--report", "-", *options, *sorted(requirements)]
        run = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    if run.returncode:
        errors = [line for line in run.stderr.splitlines() if line.startswith("ERROR")]
        raise Unresolved(errors[-1] if errors else run.stderr)
    return {
        canonicalize_name(p["metadata"]["name"]): p["metadata"] for p in json.loads(run.stdout)["install"]
    }


def applying(lines, environment):
    """The requirements that hold there, without their markers, which pip would judge by this machine."""
    for requirement in map(Requirement, lines):
        if not requirement.marker or requirement.marker.evaluate(environment):
            requirement.marker = None
            yield requirement


def wheels_for(system, python):
    """The newest versions that have wheels there, and the requirements that led to them."""
    tags, markers = SYSTEMS[system]
    environment = dict(zip(MARKERS, markers, strict=True))
    environment |= {"python_version": python, "python_full_version": f"{python}.0", "extra": ""}
    options = ["--only-binary=:all:", f"--python-version={python}", *(f"--platform={tag}" for tag in tags)]
    declared = PROJECT["project"]["dependencies"] + PROJECT["build-system"]["requires"]
    wanted = set(map(str, applying(declared, environment)))
    while True:
        found = resolve(wanted, *options)
        needs = applying((line for p in found.values() for line in p.get("requires_dist", ())), environment)
        missing = {str(need) for need in needs if canonicalize_name(need.name) not in found}
        if not missing:
            return found, frozenset(wanted)
        wanted |= missing


def check_wheels():
    """Plain pip takes the newest version even if it must compile it, so an older one's wheel is no help."""
    newest, failed = {}, False
    for system in SYSTEMS:
        for python in PYTHONS:
            try:
                found, wanted = wheels_for(system, python)
                if wanted not in newest:
                    newest[wanted] = resolve(wanted)
                faults = [
                    f"{name} {plain['version']} has no wheel; the last with one is {found[name]['version']}"
                    for name, plain in newest[wanted].items()
                    if name in found and Version(found[name]["version"]) < Version(plain["version"])
                ]
            except Unresolved as error:
                faults = [str(error)]
            print(f"{system}, Python {python}: {'; '.join(faults) or 'wheels only'}", flush=True)
            failed |= bool(faults)
    sys.exit(failed)


def print_lowest():
    for requirement in applying(PROJECT["project"]["dependencies"], {}):
        bounds = [bound.version for bound in requirement.specifier if bound.operator in (">=", "==", "~=")]
        if not bounds:
            sys.exit(f"{requirement.name} has no lower bound in pyproject.toml")
        print(f"{requirement.name}=={bounds[0]}")


if __name__ == "__main__":
    commands = {"wheels": check_wheels, "lowest": print_lowest}
    commands.get(" ".join(sys.argv[1:]), lambda: sys.exit(__doc__))()
