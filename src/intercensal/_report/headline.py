"""Who gained and who lost in one interval, and whose direction is sure."""

from dataclasses import dataclass

from intercensal._report.wording import listed, many, signed

LEADERS = 3


@dataclass(frozen=True)
class Balance:
    label: str
    net: float
    mean: float | None
    missing: int
    low: float | None
    high: float | None

    @property
    def is_sure(self) -> bool:
        return self.low is not None and self.high is not None and (self.low > 0 or self.high < 0)

    @property
    def interval(self) -> str:
        if self.low is None or self.high is None:
            return ""
        return f"{signed(self.low)} to {signed(self.high)}"


def headline(areas: list[Balance], period: str, is_lifetime: bool) -> tuple[str, str]:
    """The finding in a sentence, and its detail. The areas come in order, gains first."""
    if not areas:
        return f"No cohort has an estimate for {period}.", ""
    if len(areas) == 1:
        return _lone(areas[0], period, is_lifetime)

    has_intervals = any(area.interval for area in areas)
    clear = [area for area in areas if area.is_sure or not has_intervals]
    gains = [area for area in clear if round(area.net) > 0]
    losses = [area for area in reversed(clear) if round(area.net) < 0]
    sides = [(side, verb) for side, verb in ((gains, "gained"), (losses, "lost")) if side]
    surely = "surely " if has_intervals else ""
    details = [f"{many(len(side), 'area')} {surely}{verb}{_led(side)}." for side, verb in sides]
    if unsure := [area for area in areas if has_intervals and not area.is_sure]:
        unsure.sort(key=lambda area: -abs(area.net))
        named = _led(unsure) if len(unsure) <= LEADERS else ""
        details.append(f"The direction is unsure in {many(len(unsure), 'area')}{named}.")
    if any(area.missing for area in areas):
        whom = "those who have a figure" if is_lifetime else "the cohorts that have an estimate"
        details.append(f"These are sums over {whom}.")

    when = f"By lifetime migration up to {period}" if is_lifetime else f"In {period}"
    if not sides:
        said = "no area's direction is sure" if has_intervals else "no area gained or lost"
        return f"{when}, {said}.", " ".join(details)
    leaders = ", and ".join(f"{side[0].label} {verb} most" for side, verb in sides)
    if any(side[0] not in (areas[0], areas[-1]) for side, _ in sides):
        leaders = f"of the areas whose direction is sure, {leaders}"
    return f"{when}, {leaders}.", " ".join(details)


def _led(areas: list[Balance]) -> str:
    named = listed([f"{area.label} ({signed(area.net)})" for area in areas[:LEADERS]])
    return f", led by {named}" if len(areas) > LEADERS else f": {named}"


def _lone(area: Balance, period: str, is_lifetime: bool) -> tuple[str, str]:
    base = "residents" if is_lifetime else "of the mean population"
    rate = f"{abs(100 * area.net / area.mean):,.1f} per 100 {base}" if area.mean else ""
    whose = "in the cohorts that have an estimate, not in all" if area.missing else ""
    share = ", ".join(filter(None, (rate, whose)))
    details = [
        share and f"That is {share}.",
        area.interval and f"The 90% interval is {area.interval}.",
    ]
    how = (
        f"by lifetime migration up to {period}" if is_lifetime else f"by net migration in {period}"
    )
    if area.interval and not area.is_sure:
        said = f"{area.label} may have gained or lost {how}."
        details.insert(0, f"The estimate is {signed(area.net)}.")
    else:
        verb = "gained" if area.net >= 0 else "lost"
        said = f"{area.label} {verb} {many(abs(area.net), 'person', 'people')} {how}."
    return said, " ".join(filter(None, details))
