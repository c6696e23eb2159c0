import pytest
import yaml
from jobs import SHARED

from validation import published, table, textbook

# The answers are written to four figures or more.
TOLERANCE = 5e-4


def assert_agree(figures):
    assert figures
    for name, right, ours in figures:
        assert ours == (
            right if isinstance(right, str | bool) else pytest.approx(right, rel=TOLERANCE)
        ), name


@pytest.mark.parametrize("number", textbook.PROBLEMS)
def test_textbook_problem(number):
    assert_agree(textbook.PROBLEMS[number]())


@pytest.mark.parametrize("name", published.CASES)
def test_published_example(name):
    assert_agree(published.figures(name))


def test_every_shared_example_is_here_with_its_own_answers():
    source = SHARED / "worked-examples.yaml"
    if not source.exists():
        pytest.skip("the shared examples are not beside the checkout")
    for example in yaml.safe_load(source.read_text(encoding="utf-8")):
        said, recomputed, _ = published.CASES[example["id"]]
        assert recomputed.items() <= example["recomputed"].items()
        assert ("in error" in said) != example["agrees"]


def test_the_page_shows_what_the_program_gives():
    assert table.PAGE.read_text(encoding="utf-8").split(table.START)[1] == table.tables()
