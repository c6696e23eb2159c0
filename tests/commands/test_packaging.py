"""An installed copy carries its clauses and templates, and writes a PDF from anywhere."""

import os
import subprocess
import sys

import pytest
from jobs import ROOT


def run(*command, **options):
    words = [sys.executable, *map(str, command)]
    return subprocess.run(words, check=True, capture_output=True, text=True, **options).stdout


def wheel(folder):
    # By way of the source archive, as a release is built.
    run("-m", "build", "--no-isolation", "--outdir", folder, ROOT)
    (built,) = folder.glob("*.whl")
    return built


def git_url(_):
    if not (ROOT / ".git").exists():
        pytest.skip("this is not a git checkout")
    return f"git+{ROOT.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_installed_copy_writes_the_pdf(source, tmp_path):
    site = tmp_path / "site"
    run(
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-build-isolation",
        "--no-index",
        "--target",
        site,
        source(tmp_path),
    )
    elsewhere = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    found = run(
        "-c",
        "from steelcheck.resources import data_folder as f; print(f('clauses'), f('templates'))",
        **elsewhere,
    )
    assert found.count(str(site)) == 2
    (tmp_path / "job.yaml").write_text(run("-m", "steelcheck", "new", "butt_weld", **elsewhere))
    run("-m", "steelcheck", "check", "job.yaml", "--pdf", "sheet.pdf", **elsewhere)
    assert (tmp_path / "sheet.pdf").read_bytes().startswith(b"%PDF")
