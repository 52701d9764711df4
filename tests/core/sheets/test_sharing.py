"""The smoke test of the Windows setup reads a file that is held as Excel holds it."""

import pytest

from core.sheets.sharing import open_shared


def test_a_file_can_be_changed_and_deleted_while_it_is_read(tmp_path):
    path = tmp_path / "本週.csv"
    path.write_bytes(b"a\r\n\x1a")
    with open_shared(path) as file:
        with path.open("ab") as writer:
            writer.write(b"b")
        path.unlink()
        assert file.read() == b"a\r\n\x1ab"


def test_a_missing_file_raises_the_usual_error(tmp_path):
    with pytest.raises(FileNotFoundError):
        open_shared(tmp_path / "nowhere.csv")
