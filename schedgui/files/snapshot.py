"""A document's unsaved state as JSON, which is far quicker to write than a workbook."""

import json
from dataclasses import dataclass, field
from pathlib import Path

from core.model.schedule import Schedule
from core.sheets.kept.drafts import draft_fields, draft_from
from core.sheets.kept.runs import Kept, KeptRun
from core.tables.draft import Draft
from schedgui.files.source import Stamp, Stamps


@dataclass(frozen=True)
class Snapshot:
    draft: Draft
    name: str
    path: Path | None = None
    stamp: Stamp | None = None
    kept: Kept = field(default_factory=Kept)
    added: Stamps = field(default_factory=dict)

    def encode(self) -> bytes:
        fields = draft_fields(self.draft) | {
            "name": self.name,
            "path": self.path and str(self.path),
            "stamp": self.stamp,
            "added": [(str(path), stamp) for path, stamp in self.added.items()],
            "kept": self.kept.fields(known=[self.draft]),
        }
        return json.dumps(fields, separators=(",", ":")).encode()

    @classmethod
    def decode(cls, data: bytes) -> "Snapshot":
        """Raises ValueError if the data is damaged, or from a newer release."""
        try:
            fields = json.loads(data)
            draft = draft_from(fields)
            if "kept" in fields:
                kept = Kept.from_fields(fields["kept"], known=[draft])
            else:  # The first release kept only a current schedule.
                kept = Kept(fields["schedule"] and KeptRun(draft, Schedule(*fields["schedule"])))
            return cls(
                draft,
                str(fields["name"]),
                fields["path"] and Path(fields["path"]),
                fields["stamp"] and tuple(fields["stamp"]),
                kept,
                {Path(path): at and tuple(at) for path, at in fields.get("added", ())},
            )
        except (KeyError, TypeError) as error:
            raise ValueError("damaged snapshot") from error
