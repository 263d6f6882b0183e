#!/usr/bin/env python3
"""Writes the made-up samples beside this script. They describe no real engine."""

import math
import random
from pathlib import Path

HERE = Path(__file__).parent
FULL_LOAD = {800: 330, 1200: 460, 1500: 520, 1800: 500, 2200: 434}  # rpm: Nm
HUMIDITY = 0.00911  # kg/kg at 24 C, 48 % and 99.2 kPa; an air meter counts it too.


def diesel_point(speed: int, torque: float, rng: random.Random) -> str:
    """Fuel from a Willans line, air from the swept volume, and CO2 from an atom balance."""
    load = torque / 520
    friction = 38 + 0.021 * speed
    fuel = speed * (torque + friction) * math.pi / 30 / (0.455 * 42.7e6) * 3600
    fuel *= 1 + 0.05 * load**3 + 0.05 * ((speed - 1450) / 900) ** 2 + rng.gauss(0, 0.003)
    air = 4.5e-3 * speed * 30 * 1.16 * 0.88 * (1 + 0.95 * load * math.sqrt(speed / 2200))
    carbon = fuel / (12.011 + 1.8 * 1.008)
    dry_exhaust = air / 28.966 - 0.45 * carbon
    co = 70 + 260 * (1 - load) ** 3 + 240 * load**4 * 1500 / speed
    hc = 55 + 130 * (1 - load) ** 2
    nox = (170 + 900 * load**1.1) * (1500 / speed) ** 0.45 * (1 + rng.gauss(0, 0.01))
    co2 = 100 * (carbon + 375e-6 * air / 28.966) / dry_exhaust - (co + hc) / 1e4
    return f"{speed},{torque:.1f},{fuel:.3f},{air * (1 + HUMIDITY):.1f},99.2,24.0,48,{co2:.3f},{co:.0f},{hc:.0f},{nox:.0f}"


def diesel() -> list[str]:
    rng = random.Random(1)
    lines = [
        "# engine.name = Small diesel (made up)",
        "# engine.displacement = 4.5 L",
        "# engine.cylinders = 4",
        "# engine.stroke = 127 mm",
        "# engine.rated_power = 100 kW",
        "# engine.rated_power_speed = 2200 rpm",
        "# engine.rated_torque = 520 Nm",
        "# engine.rated_torque_speed = 1500 rpm",
        "# engine.idle_speed = 800 rpm",
        "# fuel.kind = diesel",
        "# method = cfr1065",
        "# source = Made up for Dynomap; not a real engine",
        "speed [rpm],torque [Nm],fuel_flow [kg/h],air_flow [kg/h],barometer [kPa],"
        "air_temperature [C],relative_humidity [%],co2 [%],co [ppm],hc [ppmC],nox [ppm]",
    ]
    for speed, full in FULL_LOAD.items():
        lines += [diesel_point(speed, full * share, rng) for share in (0, 0.1, 0.25, 0.5, 0.75, 1)]
    return lines


def fuels() -> list[str]:
    """Pure biodiesel takes 13 % more fuel, and gives 10 % more NOx, 35 % less CO and 50 % less HC."""
    rng = random.Random(3)
    lines = [
        "# engine.name = Fuel study (made up)",
        "# engine.displacement = 4.5 L",
        "# engine.cylinders = 4",
        "# engine.stroke = 127 mm",
        "# fuel.kind = diesel",
        "# method = cfr1065",
        "# source = Made up for Dynomap; not a real engine",
        "fuel_name,speed [rpm],torque [Nm],fuel_flow [kg/h],air_flow [kg/h],barometer [kPa],"
        "air_temperature [C],relative_humidity [%],co [ppm],hc [ppmC],nox [ppm]",
    ]
    for name, share in (("Diesel", 0.0), ("B7", 0.07), ("B20", 0.2), ("B100", 1.0)):
        for speed in (1200, 1500, 1800, 2200):
            for load in (0.15, 0.3, 0.5, 0.75, 1):
                # The pump meters by volume, so full load falls with the heating value.
                torque = FULL_LOAD[speed] * load * (1 + rng.gauss(0, 0.004) - (0.04 * share if load == 1 else 0))
                cells = diesel_point(speed, torque, rng).split(",")
                fuel = float(cells[2]) * (1 + 0.13 * share + rng.gauss(0, 0.004))
                co, hc, nox = (
                    float(cell) * (1 + effect * share) * (1 + rng.gauss(0, noise))
                    for cell, effect, noise in zip(cells[8:], (-0.35, -0.5, 0.1), (0.03, 0.04, 0.02))
                )
                air = ",".join(cells[3:7])
                lines.append(f"{name},{speed},{torque:.1f},{fuel:.3f},{air},{co:.0f},{hc:.0f},{nox:.0f}")
    return lines


def traverses() -> list[str]:
    rng = random.Random(2)
    lines = [
        "# engine.name = Gas turbines (synthetic)",
        "# source = Synthetic fields made for Dynomap; not real engines",
        "# probe.radius = 400 mm",
        "engine,small,mixed_flow,power_setting,radius [mm],angle [deg],"
        "co [ppm],hc [ppmC],nox [ppm],smoke,co2 [%]",
    ]
    for name in "ABCDEFG":
        tags = f"{int(name in 'FG')},{int(name in 'DE')}"
        for setting in ("idle", "85 %"):
            lobes, turn, slope = rng.choice((3, 4, 4)), rng.uniform(0, 6), rng.uniform(0.2, 0.5)
            streaks = [(rng.uniform(0.04, 0.2), rng.uniform(0, 6), rng.uniform(-0.4, 0.4)) for _ in range(2)]
            for ring in range(5):
                r = math.sqrt((ring + 0.5) / 5)
                for angle in range(0, 360, 20):
                    theta = math.radians(angle)
                    mixing = 1 - slope * (r * r - 0.5) + 0.08 * r * math.cos(lobes * theta + turn)
                    first, second = (
                        mixing * (1 + size * r * r * math.cos(4 * theta + phase) + bow * r**4 + rng.gauss(0, 0.01))
                        for size, phase, bow in streaks
                    )
                    if setting == "idle":
                        gases = f"{420 * first:.1f},{95 * second:.1f},,,{1.7 * mixing:.3f}"
                    else:
                        gases = f",,{210 * first:.1f},{14 * second:.2f},{3.8 * mixing:.3f}"
                    lines.append(f"{name},{tags},{setting},{400 * r:.1f},{angle},{gases}")
    return lines


if __name__ == "__main__":
    (HERE / "diesel.csv").write_text("\n".join(diesel()) + "\n")
    (HERE / "fuels.csv").write_text("\n".join(fuels()) + "\n")
    (HERE / "traverses.csv").write_text("\n".join(traverses()) + "\n")
