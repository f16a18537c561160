"""Writes openpyxl.xlsx and libreoffice.xlsx. It needs Debian's python3-openpyxl and libreoffice-calc."""
import shutil
import subprocess
import tempfile
from datetime import date, time, timedelta

from openpyxl import Workbook

book = Workbook()
book.remove(book.active)


def sheet(name, *rows):
    added = book.create_sheet(name)
    for row in rows:
        added.append(row)
    return added


first, second = date(2024, 1, 1), date(2024, 1, 2)
outcomes = sheet(
    "outcomes",
    ["Trial of May"],
    ["design", "scenario", "weight", "cost", "notes"],
    ["p", first, 0.25, 1200.5],
    [None, second, 0.75, -3, "checked"],
    ["q", first, 0.25, 7],
    [None, second, 0.75, 8],
)
outcomes.merge_cells("A3:A4")
outcomes.merge_cells("A5:A6")
for row in range(3, 7):
    outcomes.cell(row, 3).number_format = "0%"
    outcomes.cell(row, 4).number_format = '#,##0.00 "days";[Red]-#,##0.00'

hidden = sheet("hidden", ["design", "cost", "old"], ["p", 1, 5], ["q", 2, 4], ["dropped", 0, 0])
hidden.row_dimensions[4].hidden = True
hidden.column_dimensions["C"].hidden = True

sheet("slip", ["design", "cost"], ["p", 1], ["q", date(2024, 5, 1)])
sheet("durations", ["design", "downtime"], ["p", timedelta(hours=30)], ["q", timedelta(hours=6)])
sheet("days", ["when", "at", "demand", "price", "notes"], [first, time(6), 100, 1.5], [second, time(18, 30), 200, 2])
sheet("formulas", ["design", "cost"], ["p", "=1+1"], ["q", "=B2*2"], ['=IF(1,"","")', '=IF(1,"","")'])
book.save("openpyxl.xlsx")

with tempfile.TemporaryDirectory() as folder:
    subprocess.run(["soffice", "--headless", "--convert-to", "xlsx", "--outdir", folder, "openpyxl.xlsx"], check=True)
    shutil.copyfile(f"{folder}/openpyxl.xlsx", "libreoffice.xlsx")
