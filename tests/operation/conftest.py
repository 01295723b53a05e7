import pytest

from receiver_fmu.operation import Weather


@pytest.fixture
def sun_calls(monkeypatch):
    """Gains an item each time that the sun's positions are worked out."""
    calls, position = [], Weather.sun_position
    monkeypatch.setattr(Weather, "sun_position", lambda *a: calls.append(a) or position(*a))
    return calls
