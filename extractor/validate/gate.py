"""Whether a run is good enough to pass."""

from dataclasses import dataclass

from extractor.validate.scores import Run


@dataclass(frozen=True)
class Thresholds:
    """With none given, any miss fails. Otherwise only those given count."""

    fields_right: float | None = None
    wholly_right: float | None = None
    right_without_review: float | None = None
    silently_wrong: int | None = None
    new_misses: int | None = None

    def failures(self, run: Run) -> list[str]:
        total = run.summary
        if self == Thresholds():
            misses = total.fields - total.fields_right
            return [f"{misses} of {total.fields} fields missed"] if misses else []
        failures = []
        for name in ("fields_right", "wholly_right", "right_without_review"):
            least, share = getattr(self, name), total.shares[name] or 0
            if least is not None and share < least:
                failures.append(f"{name.replace('_', ' ')}: {share:.2%} is below {least:.2%}")
        counts = (
            ("ok yet wrong", total.ok_yet_wrong + total.dismissed_yet_wrong, self.silently_wrong),
            ("new misses", len(run.comparison.new_misses) if run.comparison else 0, self.new_misses),
        )
        failures += [
            f"{name}: {count} is above {most}" for name, count, most in counts if most is not None and count > most
        ]
        return failures
