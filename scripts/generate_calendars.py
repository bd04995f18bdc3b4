"""Rewrites rules/calendars from exchange_calendars, which is too slow to load at run time."""

from pathlib import Path

import exchange_calendars
import pandas as pd

YEARS = range(2000, 2036)
# Each market with the ISIN countries whose shares it is home to.
MARKETS = {
    "XMIL": "IT", "XEUR": "", "XETR": "DE", "XAMS": "NL", "XPAR": "FR", "XBRU": "BE", "XLIS": "PT", "XLON": "GB JE GG",
    "XSWX": "CH", "XMAD": "ES", "XHEL": "FI", "XSTO": "SE", "XOSL": "NO", "XCSE": "DK", "XWBO": "AT", "XDUB": "IE",
}  # fmt: skip


def closed_weekdays(market: str) -> dict[int, str]:
    start, end = f"{YEARS[0]}-01-01", f"{YEARS[-1]}-12-31"
    closed = pd.bdate_range(start, end).difference(exchange_calendars.get_calendar(market, start, end).sessions)
    return {year: " ".join(f"{day:%m-%d}" for day in closed if day.year == year) for year in YEARS}


def main() -> None:
    folder = Path(__file__).parent.parent / "rules" / "calendars"
    for market, countries in MARKETS.items():
        lines = [
            "# Closed weekdays, generated from exchange_calendars by scripts/generate_calendars.py.",
            f"market: {market}",
            f"countries: [{', '.join(countries.split())}]",
            "holidays:",
            *(f"  {year}: {days}" for year, days in closed_weekdays(market).items()),
        ]
        (folder / f"{market.lower()}.yaml").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
