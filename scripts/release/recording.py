"""Writing the record of the version that is checked out."""

from pathlib import Path
from tempfile import TemporaryDirectory

from receiver_fmu.files import write_text

from . import name_lists, stored_files
from .fmu_states import Fmus, fmus_in
from .names import TOPICS
from .records import Values, names_in, number_of, releases, values_in, values_text


def record_release(folder: Path, fmus: Fmus | None = None) -> None:
    """Write the folder, which is named for its version, whole or not at all."""
    if folder.exists():
        raise FileExistsError(
            f"{folder.name} is recorded already, and a record never changes. "
            "For a new release, raise the version in receiver_fmu/version.py first."
        )
    earlier = [r for r in releases(folder.parent) if number_of(r.name) < number_of(folder.name)]
    # Beside the records, so that one rename puts it in place.
    with TemporaryDirectory(prefix=".", dir=folder.parent) as scratch:
        draft = Path(scratch, folder.name)
        _write_names(draft, earlier)
        _write_files(draft, earlier, fmus or fmus_in(Path(scratch)))
        draft.rename(folder)


def _write_names(draft: Path, earlier: list[Path]) -> None:
    for topic, offered in TOPICS.items():
        if added := set(offered()).difference(*(names_in(each, topic) for each in earlier)):
            write_text(draft / "names" / f"{topic}.txt", name_lists.text_of(added))


def _write_files(draft: Path, earlier: list[Path], fmus: Fmus) -> None:
    (draft / "files").mkdir(parents=True)
    stored_files.write(draft / "files", fmus)
    known: dict[str, Values] = {}
    for release in earlier:
        for path, values in values_in(release).items():
            known[path] = known.get(path, {}) | values
    added = []
    for file in sorted((draft / "files").iterdir()):
        values = stored_files.read(file, fmus)
        path = f"{_keeper(file, earlier).name}/files/{file.name}"
        if not path.startswith(f"{draft.name}/"):
            file.unlink()
        if new := {k: v for k, v in values.items() if known.get(path, {}).get(k) != v}:
            added.append((path, new))
    write_text(draft / "values.json", values_text(added))


def _keeper(file: Path, earlier: list[Path]) -> Path:
    """The first release that wrote these bytes."""
    for release in earlier:
        twin = release / "files" / file.name
        if twin.exists() and twin.read_bytes() == file.read_bytes():
            return release
    return file.parents[1]
