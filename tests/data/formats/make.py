#!/usr/bin/python3
"""Writes the cells*, strings* and scipy* files here, with writers other than Dynomap's.

Needs python3-openpyxl, python3-xlwt, python3-scipy, gnumeric and libreoffice-calc.
"""

import datetime
import shutil
import subprocess
import tempfile

import numpy
import openpyxl
import scipy.io
import xlwt
from openpyxl.chart import LineChart, Reference
from openpyxl.comments import Comment

FORMATTED = [
    (0.125, "0.0%"), (12.5, '0.0"%"'), (323, "0.0"), (50, '_-* #,##0\\ "DM"_-'),
    (datetime.datetime(2026, 2, 3, 14, 5, 6), "yyyy-mm-dd hh:mm:ss"),
    (45.3 / 86400, "mm:ss.0"), (1.5, "[h]:mm:ss"), (0.5, "h:mm"),
]


def cells(path, epoch):
    book = openpyxl.Workbook()
    book.epoch = epoch
    sheet = book.active
    sheet.title = "Prüfstand"
    sheet.append(["Расход <&>", None, "转速"])
    sheet.merge_cells("A1:B1")
    sheet["C1"].comment = Comment("Not cell text", "")
    for column, (value, code) in enumerate(FORMATTED, 1):
        sheet.cell(2, column, value).number_format = code
    sheet.append([1500, -7, 0.07, 26.292, 1e-7, 2, 2, 2])
    sheet.append([None, 900])
    sheet.merge_cells("A3:A4")
    sheet.row_dimensions[4].hidden = True
    for column, formula in enumerate(["=A3/8", '="a"&"b"', "=1/0"], 1):
        sheet.cell(7, column, formula)
    chart = LineChart()
    chart.add_data(Reference(sheet, min_col=2, min_row=3, max_row=4))
    sheet.add_chart(chart, "J10")
    hidden = book.create_sheet("Old")
    hidden.sheet_state = "hidden"
    hidden["B2"] = 1
    book.save(path)


def convert(source, kind, target):
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["soffice", f"-env:UserInstallation=file://{folder}/profile", "--headless",
                        "--convert-to", kind, "--outdir", folder, source], check=True)
        shutil.move(f"{folder}/{source.split('.')[0]}.{kind}", target)


cells("cells-1904.xlsx", openpyxl.utils.datetime.CALENDAR_MAC_1904)
convert("cells-1904.xlsx", "xls", "cells-1904.xls")
cells("cells-openpyxl.xlsx", openpyxl.utils.datetime.CALENDAR_WINDOWS_1900)
for kind in ["xlsx", "xls", "ods", "fods"]:
    convert("cells-openpyxl.xlsx", kind, "cells." + kind)

for kind, target in [("biff7", "cells-excel5.xls"), ("dsf", "cells-gnumeric.xls")]:
    subprocess.run(["ssconvert", "-T", f"Gnumeric_Excel:excel_{kind}", "cells.xlsx", target], check=True)

# Enough text to continue the string table over several records, in both widths.
book = xlwt.Workbook()
sheet = book.add_sheet("Strings")
for row in range(60):
    sheet.write(row, 0, f"{row}" + "xя"[row % 2] * 200)
book.save("strings.xls")

scipy.io.savemat("scipy.mat", do_compression=True, mdict={
    "bench": {"fuel": "Diesel ü", "bore": 80.5, "bore_unit": "mm",
              "speed": {"data": numpy.int16([1000, 2000]), "unit": "rpm"},
              "load": {"torque": numpy.float32([0.1, numpy.nan]), "units": {"torque": "Nm"}}},
    "log": numpy.array([[1, 2, 3], [4, 5, 6], [7, 8, 9], [10, 11, 12]]),
    "names": numpy.array(["a", "b", "c"], dtype=object),
    "cube": numpy.zeros((2, 2, 2)),
})
