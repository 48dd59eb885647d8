import pytest

from tests.cases import TOPICS
from tests.validation_page import PAGE, look_up, page, run

CASES = [case for cases in TOPICS.values() for case in cases]


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.command}: {case.name}")
def test_case(case):
    result = run(case)
    assert case.reference or case.published
    for path, value in case.reference.items():
        assert look_up(result, path) == pytest.approx(value, rel=case.tolerance), path
    for path, printed in case.published.items():
        assert look_up(result, path) == pytest.approx(printed.value, abs=printed.within), path


def test_the_page_is_not_stale():
    assert PAGE.read_text(encoding="utf-8") == page(), "run: python -m tests.validation_page"
