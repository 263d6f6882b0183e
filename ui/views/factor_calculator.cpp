#include "core/base/text.h"
#include "ui/views/probe_view.h"

#include <QLineEdit>

namespace dynomap {

void showFactorCalculator(QWidget* parent, const QList<ConstituentFactors>& computed) {
    Choices factors;
    for (const ConstituentFactors& each : computed) {
        const QString remark =
            each.pooled.isSufficient() ? Text::tr("computed") : Text::tr("insufficient");
        if (!isBlank(each.pooled.pf))
            factors.append({plainNumber(each.pooled.pf), constituentLabel(each.constituent) + ' ' +
                                                             showFixed(each.pooled.pf, 3) + " (" +
                                                             remark + ')'});
    }
    for (const QString id : {"co", "nox", "smoke", "hc"})
        factors.append({plainNumber(recommendedFactor(id)),
                        constituentLabel(id) + ' ' + showFixed(recommendedFactor(id), 3) + " (" +
                            Text::tr("recommended") + ')'});

    FormDialog dialog(parent, Text::tr("Apply a factor"));
    dialog.buttons().setStandardButtons(QDialogButtonBox::Close);
    const auto input = [&](const QString& label, const char* name) {
        return dialog.add(label, new QLineEdit, name);
    };
    const auto output = [&](const QString& label, const char* name) {
        QLabel* result = dialog.add(label, plainLabel(), name);
        result->setTextInteractionFlags(Qt::TextSelectableByMouse);
        return result;
    };
    auto* factor = dialog.add(Text::tr("Factor"), choiceBox(factors), "factor");
    auto* measured = input(Text::tr("Measurement"), "measured");
    auto* adjusted = output(Text::tr("Adjusted, Em / PF"), "adjusted");
    auto* limit = input(Text::tr("Limit"), "limit");
    auto* adjustedTo = output(Text::tr("Adjusted, R · PF"), "adjustedLimit");
    dialog.addWide(new QLabel("<b>" + Text::tr("A real rake's factor") + "</b>"));
    auto* rake = input(Text::tr("Rake sample"), "rake");
    auto* traverse = input(Text::tr("Traverse average"), "traverse");
    auto* level = output(Text::tr("Level basis"), "level");
    auto* rakeRatio = input(Text::tr("Fuel/air ratio of the rake"), "rakeRatio");
    auto* traverseRatio = input(Text::tr("Fuel/air ratio of the traverse"), "traverseRatio");
    auto* index = output(Text::tr("Index basis"), "index");
    const auto update = [&] {
        const auto of = [](const QLineEdit* edit) {
            return parseTyped(edit->text()).value_or(PrintedNumber{}).value;
        };
        const double pf = chosen(*factor).toDouble();
        adjusted->setText(showNumber(adjustedMeasurement(of(measured), pf), 5));
        adjustedTo->setText(showNumber(adjustedLimit(of(limit), pf), 5));
        level->setText(showFixed(realRakeFactor(of(rake), of(traverse)), 4));
        index->setText(
            showFixed(realRakeFactor(of(rake), of(traverse), of(rakeRatio), of(traverseRatio)), 4));
    };
    for (QLineEdit* edit : {measured, limit, rake, traverse, rakeRatio, traverseRatio})
        QObject::connect(edit, &QLineEdit::textChanged, &dialog, update);
    QObject::connect(factor, &QComboBox::currentIndexChanged, &dialog, update);
    dialog.exec();
}

} // namespace dynomap
