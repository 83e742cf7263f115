"""How a search gives up its hopes, once the work that it is allowed has shown them to be too high."""

from bisect import insort


class LetDowns:
    """By how much each thing that was tried has cost more than was hoped."""

    def __init__(self, effort: int) -> None:
        self._effort = effort
        self._ranked: list[float] = []
        self.doubt = 0.0  # to add to every hope that is left

    def add(self, let_down: float) -> None:
        """After `effort` tries the doubt is the least let-down, and after half as many again the greatest."""
        insort(self._ranked, let_down)
        if (beyond := (count := len(self._ranked)) / self._effort - 1) >= 0:
            self.doubt = max(0.0, self._ranked[min(int(2 * beyond * count), count - 1)])
