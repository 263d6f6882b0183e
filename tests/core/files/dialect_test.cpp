#include "tests/catch.h"
#include "tests/support/data.h"

#include <QLocale>
#include <QStringEncoder>
#include <random>

using namespace dynomap;
using namespace dynomap::test;

namespace {

class Dialect {
public:
    explicit Dialect(int seed) : random_(seed) {}

    template <typename T>
    T oneOf(std::initializer_list<T> choices) {
        return *(choices.begin() + random_() % choices.size());
    }
    double between(int low, int high, int decimals) {
        return (low * std::pow(10, decimals) +
                static_cast<double>(random_() %
                                    static_cast<int>((high - low) * std::pow(10, decimals)))) /
               std::pow(10, decimals);
    }

    QByteArray write(const QList<Values>& points) {
        const QString delimiter = oneOf({",", ";", "\t", "|"});
        const bool comma = oneOf({false, true});
        const bool groups = oneOf({false, true});
        const bool quotesAll = oneOf({false, false, true});
        const QString missing = oneOf({"", "n/a", "--", "NaN"});
        const QStringList names =
            oneOf<QStringList>({{"Speed", "Torque", "Fuel flow"},
                                {"Drehzahl", "Drehmoment", "Verbrauch"},
                                {"Régime", "Couple", "Débit carburant"},
                                {"EngSpd_Avg", "engine_torque", "FuelMassFlow"}});
        const QStringList units{oneOf({"rpm", "1/min", "r/min"}), oneOf({"Nm", "N.m", "N-m"}),
                                oneOf({"kg/h", "kg/hr"})};
        QList<QStringList> rows;
        if (oneOf({false, true}))
            rows << QStringList{"Test cell 3, morning"} << QStringList();
        if (const QString form = oneOf({"%1 [%2]", "%1 (%2)", "%1, %2", ""}); form.isEmpty())
            rows << names << units;
        else
            rows.append({form.arg(names[0], units[0]), form.arg(names[1], units[1]),
                         form.arg(names[2], units[2])});
        QLocale locale(comma ? QLocale::German : QLocale::English);
        locale.setNumberOptions(groups ? QLocale::DefaultNumberOptions
                                       : QLocale::OmitGroupSeparator);
        for (const Values& point : points)
            rows.append({locale.toString(point[0], 'f', 0), locale.toString(point[1], 'f', 1),
                         isBlank(point[2]) ? missing : locale.toString(point[2], 'f', 3)});
        QStringList lines;
        for (QStringList& row : rows) {
            for (QString& cell : row)
                cell = quotesAll || cell.contains(delimiter) ? '"' + cell + '"' : cell;
            lines.append(row.join(delimiter));
        }
        const QString text = lines.join(QString(oneOf({"\n", "\r\n", "\r"})));
        QStringEncoder encoder(
            oneOf({QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE,
                   QStringConverter::Latin1}),
            oneOf({QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}));
        return encoder(text);
    }

private:
    std::mt19937 random_;
};

} // namespace

TEST_CASE("A table written in a random dialect reads back the same", "[import]") {
    for (int seed = 0; seed < 400; ++seed) {
        Dialect dialect(seed);
        QList<Values> points;
        for (int row = 0, rows = dialect.oneOf({2, 5, 20}); row < rows; ++row)
            points.append({dialect.between(600, 7000, 0), dialect.between(-200, 2500, 1),
                           row == 1 && seed % 3 == 0 ? blank : dialect.between(0, 90, 3)});
        const QByteArray bytes = dialect.write(points);
        INFO("seed " << seed << '\n' << bytes.left(200).toStdString());
        const Session session = importText(bytes).session;
        REQUIRE(session.rowCount() == points.size());
        for (int row = 0; row < points.size(); ++row) {
            for (int i = 0; i < 3; ++i) {
                const Column* column =
                    session.column(QStringList{"speed", "torque", "fuel_flow"}[i]);
                REQUIRE(column != nullptr);
                REQUIRE(plainNumber(column->values[row]) == plainNumber(points[row][i]));
            }
        }
    }
}

TEST_CASE("A time log is averaged over its steady stretches", "[import]") {
    std::mt19937 random(3);
    std::normal_distribution<double> noise;
    const QList<QPointF> modes{{1000, 50}, {1000, 100}, {2000, 100}, {3000, 150}};
    QByteArray log = "time [s],speed [rpm],torque [Nm],fuel_flow [kg/h]\n";
    QPointF now = modes[0];
    for (int i = 0; i < 1200; ++i) {
        now += (modes[i / 300] - now) * 0.08;
        log += QString("%1,%2,%3,%4\n")
                   .arg(i / 10.0)
                   .arg(now.x() + 3 * noise(random))
                   .arg(now.y() + 0.5 * noise(random))
                   .arg(syntheticFuel(now.x(), now.y()))
                   .toLatin1();
    }
    CHECK(importText(log).isLog);
    ImportOptions options;
    options.steady.emplace();
    const Reduction points(importText(log, options).session);
    REQUIRE(points.rowCount() == 4);
    for (int row = 0; row < 4; ++row) {
        CHECK(points.value("speed", row) == Approx(modes[row].x()).margin(1));
        CHECK(points.value("torque", row) == Approx(modes[row].y()).margin(0.15));
        CHECK(points.value("speed_sd", row) == Approx(3).margin(0.5));
    }
    options.steady->minimumDuration = 60;
    CHECK(failureOf([&] { importText(log, options); }).contains("no stretch"));
}

TEST_CASE("Flow-compensated sampling weights concentrations by flow", "[import]") {
    QByteArray log =
        "# method = cfr89-dilute\ntime [s],speed [rpm],torque [Nm],dilute_flow [m3/s],nox [ppm]\n";
    for (int i = 0; i < 60; ++i)
        log += QByteArray::number(i) + (i % 2 == 0 ? ",2000,100,1,100\n" : ",2000,100,3,200\n");
    ImportOptions options;
    options.steady.emplace();
    const Reduction mode(importText(log, options).session);
    CHECK(valueAt(mode, "nox", "ppm") == Approx(175));
    CHECK(valueAt(mode, "dilute_volume", "m3") == Approx(120));
}
