import lab
import pytest


@pytest.fixture(scope="module")
def browser():
    with lab.browser() as browser:
        yield browser
