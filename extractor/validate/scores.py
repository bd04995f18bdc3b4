"""The result of a run. It is what `validate --json` prints and what a later run is compared with."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError, computed_field

from extractor.model import CircularsError, Status
from extractor.model.passage import Passage
from extractor.validate.compare import Check, Outcome


class _Record(BaseModel):
    # Unknown keys are ignored: a saved run holds computed shares, and perhaps a later version's fields.
    model_config = ConfigDict(frozen=True, defer_build=True)


def _share(part: int, whole: int) -> float | None:
    return part / whole if whole else None


class Miss(_Record):
    path: str
    outcome: Outcome
    expected: str
    found: str
    passage: Passage | None = None
    rule: str | None = None
    expected_passage: Passage | None = None


class NoticeScore(_Record):
    file: str
    status: Status
    # Its group in each breakdown: venue, type, language and format.
    groups: dict[str, str]
    fields: int
    misses: list[Miss]
    # The findings that sent it to review or made it unreadable.
    reasons: list[str]
    review_expected: bool = False

    @property
    def silently_wrong(self) -> bool:
        return bool(self.misses) and self.status in ("ok", "not_corporate_action")

    def telling_misses(self) -> list[Miss]:
        """Without those that only follow from an unreadable file, or from finding no event at all."""
        if self.status == "unreadable":
            return self.misses[:1]
        if any(miss.path == "events" and miss.outcome == "missing" for miss in self.misses):
            return [miss for miss in self.misses if not miss.path.startswith("events.")]
        return self.misses


class FieldScore(_Record):
    right: int = 0
    absent: int = 0
    wrong: int = 0
    missing: int = 0
    spurious: int = 0

    @property
    def labelled(self) -> int:
        return self.right + self.absent + self.wrong + self.missing + self.spurious

    @computed_field  # type: ignore[prop-decorator]
    @property
    def precision(self) -> float | None:
        return _share(self.right, self.right + self.wrong + self.spurious)

    @computed_field  # type: ignore[prop-decorator]
    @property
    def recall(self) -> float | None:
        return _share(self.right, self.right + self.wrong + self.missing)


class Tally(_Record):
    ok_yet_wrong: int
    # Called no corporate action against the label: as silent as `ok` yet wrong.
    dismissed_yet_wrong: int
    notices: int
    wholly_right: int
    right_without_review: int
    sent_to_review: int
    unreadable: int
    fields: int
    fields_right: int

    @classmethod
    def of(cls, scores: Sequence[NoticeScore]) -> Self:
        wrong = Counter(score.status for score in scores if score.misses)
        right = Counter(score.status for score in scores if not score.misses)
        return cls(
            ok_yet_wrong=wrong["ok"],
            dismissed_yet_wrong=wrong["not_corporate_action"],
            notices=len(scores),
            wholly_right=right.total(),
            right_without_review=right.total() - right["review"],
            sent_to_review=wrong["review"] + right["review"],
            unreadable=wrong["unreadable"],
            fields=sum(score.fields for score in scores),
            fields_right=sum(score.fields - len(score.misses) for score in scores),
        )

    @computed_field  # type: ignore[prop-decorator]
    @property
    def shares(self) -> dict[str, float | None]:
        return {
            "fields_right": _share(self.fields_right, self.fields),
            "wholly_right": _share(self.wholly_right, self.notices),
            "right_without_review": _share(self.right_without_review, self.notices),
            "sent_to_review": _share(self.sent_to_review, self.notices),
        }


class Comparison(_Record):
    """Misses are given as `file: path`, and only for files that both runs scored."""

    earlier: Tally
    new_misses: list[str]
    mended: list[str]
    files_added: list[str]
    files_removed: list[str]


class Run(_Record):
    schema_version: Literal[1] = 1
    summary: Tally
    corpus: str
    fields: dict[str, FieldScore]
    by: dict[str, dict[str, Tally]]
    notices: list[NoticeScore]
    drafts: list[str] = Field(default_factory=list)
    unlabelled: list[str] = Field(default_factory=list)
    comparison: Comparison | None = None

    @classmethod
    def load(cls, path: Path) -> Self:
        try:
            return cls.model_validate_json(path.read_bytes())
        except ValidationError:
            raise CircularsError(f"{path}: not a run saved by `circulars validate --json`") from None

    def to_json(self) -> str:
        return self.model_dump_json() + "\n"

    def with_misses(self) -> list[NoticeScore]:
        """The silently wrong ones first."""
        return sorted((score for score in self.notices if score.misses), key=lambda score: not score.silently_wrong)

    def reviewed_though_right(self) -> list[NoticeScore]:
        reviewed = (score for score in self.notices if score.status == "review")
        return [score for score in reviewed if not score.misses and not score.review_expected]

    def compared_with(self, earlier: "Run") -> Self:
        now, before = ({score.file for score in run.notices} for run in (self, earlier))
        misses_now, misses_before = (run._misses(now & before) for run in (self, earlier))
        comparison = Comparison(
            earlier=earlier.summary,
            new_misses=sorted(misses_now - misses_before),
            mended=sorted(misses_before - misses_now),
            files_added=sorted(now - before),
            files_removed=sorted(before - now),
        )
        return self.model_copy(update={"comparison": comparison})

    def _misses(self, files: set[str]) -> set[str]:
        return {f"{score.file}: {miss.path}" for score in self.notices if score.file in files for miss in score.misses}


def field_scores(checks: Sequence[Check]) -> dict[str, FieldScore]:
    outcomes: dict[str, Counter[str]] = defaultdict(Counter)
    for check in checks:
        outcomes[check.field][check.outcome] += 1
    return {field: FieldScore(**outcomes[field]) for field in sorted(outcomes)}


def breakdowns(scores: Sequence[NoticeScore]) -> dict[str, dict[str, Tally]]:
    members: dict[str, dict[str, list[NoticeScore]]] = defaultdict(lambda: defaultdict(list))
    for score in scores:
        for breakdown, group in score.groups.items():
            members[breakdown][group].append(score)
    return {name: {group: Tally.of(groups[group]) for group in sorted(groups)} for name, groups in members.items()}
