"""One line of the benchmark's output."""

from typing import NamedTuple


class BenchmarkResult(NamedTuple):
    name: str
    value: float
    target: float
    detail: str = ""
    higher_is_better: bool = False

    @property
    def met(self) -> bool:
        if self.higher_is_better:
            return self.value >= self.target
        return self.value <= self.target

    def __str__(self) -> str:
        verdict = "ok    " if self.met else "MISSED"
        bound = "at least" if self.higher_is_better else "at most"
        return f"{verdict} {self.name}: {self.value:.3g} (target: {bound} {self.target:g}). {self.detail}"
