import pytest

from gpusections import _progress


@pytest.mark.parametrize("is_wanted", [True, False])
def test_a_bar_and_notes_are_shown_unless_progress_is_off(
    is_wanted: bool, capsys: pytest.CaptureFixture[str], monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.setattr(_progress, "_SECONDS_BEFORE_BAR", 0)
    display = _progress.ProgressDisplay(is_wanted)

    display.note("note: read N")
    display.step(12, 48)
    display.close()

    shown = capsys.readouterr().err
    assert ("note: read N" in shown, "25%" in shown, shown != "") == (is_wanted,) * 3
