"""The wheel, built from the source archive and installed elsewhere, with no package index."""

import os
import re
import subprocess
import sys
import sysconfig
import venv
import zipfile
from pathlib import Path

import aiohttp
import pytest

from tests.deploy.probes import ROOT, good_temperature, output_of
from tests.support.commands import started

ASSET = re.compile(r"""["'](?:\./)?([\w-]+\.(?:js|css|svg))["']""")


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    command = [sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, ROOT]
    subprocess.run(command, check=True, cwd=folder)
    (file,) = folder.glob("*.whl")
    return file


@pytest.fixture
def scripts(wheel, tmp_path):
    """Those of a new environment that holds the wheel, and borrows its dependencies from ours."""
    home = tmp_path / "environment"
    venv.create(home, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", vars={"base": home, "platbase": home})
    pip = [sys.executable, "-m", "pip", "--python", home, "--disable-pip-version-check"]
    subprocess.run([*pip, "install", "--no-index", "--no-deps", wheel], check=True)
    # Python does not follow the .pth files of a folder added so, and ours leads to the checkout.
    Path(paths["purelib"], "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    return Path(paths["scripts"])


def test_it_holds_every_file_of_the_package(wheel):
    files = (file.relative_to(ROOT) for file in (ROOT / "bridge").rglob("[!.]*") if file.is_file())
    wanted = {file.as_posix() for file in files if "__pycache__" not in file.parts}
    with zipfile.ZipFile(wheel) as archive:
        assert {name for name in archive.namelist() if ".dist-info/" not in name} == wanted


async def test_its_demo_runs_outside_the_checkout(scripts, tmp_path):
    elsewhere = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": ""}}
    where = "import bridge; print(bridge.__file__)"
    package = await output_of(scripts / "python", "-c", where, **elsewhere)
    assert Path(package).is_relative_to(scripts.parent)

    arguments = ("demo", "--port", 0, "--http-port", 0)
    async with started(*arguments, program=[scripts / "thermobridge"], **elsewhere) as demo:
        for device in ("Oven", "Press", "Dryer", "Barrel", "Kiln"):
            assert 20 < await good_temperature(await demo.endpoint(), device) < 300
        loaded = await load_page(await demo.status_url())
        assert {Path(name).suffix for name in loaded} >= {".js", ".css", ".svg"}
        assert await demo.stop() == 0


async def load_page(url):
    """Fetches the page, what it names, and what those name in turn."""
    loaded, wanted = set(), {""}
    async with aiohttp.ClientSession(url, raise_for_status=True) as browser:
        while wanted:
            loaded.add(name := wanted.pop())
            async with browser.get(f"/{name}") as response:
                wanted |= set(ASSET.findall(await response.text())) - loaded
    return loaded
