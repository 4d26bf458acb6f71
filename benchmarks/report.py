"""One line of the benchmark's output."""

from typing import NamedTuple


class Result(NamedTuple):
    name: str
    value: float
    target: float
    higher_is_better: bool
    detail: str

    @property
    def met(self) -> bool:
        return self.value >= self.target if self.higher_is_better else self.value <= self.target

    def __str__(self) -> str:
        target = f"{'at least' if self.higher_is_better else 'at most'} {self.target:g}"
        return f"{'ok    ' if self.met else 'MISSED'} {self.name}: {self.value:.3g} (target: {target}). {self.detail}"
