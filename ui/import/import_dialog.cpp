#include "ui/import/import_dialog.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/import/advice.h"
#include "core/import/known_names.h"
#include "ui/import/channel_picker.h"
#include "ui/import/question_bar.h"
#include "ui/import/sheet_preview.h"
#include "ui/import/steady_page.h"
#include "ui/widgets/flow_layout.h"

#include <QCheckBox>
#include <QCryptographicHash>
#include <QFileInfo>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>
#include <QSplitter>
#include <QTabWidget>
#include <QTableWidget>

namespace dynomap {

ImportDialog::ImportDialog(QWidget* parent, Source source, const Choices& destinations,
                           LogHandling logs)
    : QDialog(parent), source_(std::move(source)), logs_(logs),
      destination_(choiceBox(Choices{{{}, tr("A new session")}} + destinations)),
      pages_(new QTabWidget), preview_(new SheetPreview), columns_(new QTableWidget),
      questions_(new QuestionBar), steady_(new SteadyPage), verdict_(new QPlainTextEdit) {
    setWindowTitle(tr("Import %1").arg(QFileInfo(source_.name).fileName()));
    resize(940, 640);
    options_.knownNames = knownNames();
    columns_->setAccessibleName(tr("Columns"));
    columns_->setObjectName("columns");
    columns_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    columns_->setTabKeyNavigation(false);
    columns_->setWordWrap(false);
    columns_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    columns_->horizontalHeader()->setStretchLastSection(true);
    auto* halves = new QSplitter(Qt::Vertical);
    halves->addWidget(preview_);
    if (source_.logger) {
        preview_->hide();
        halves->addWidget(picker_ = new ChannelPicker(source_));
        connect(picker_, &ChannelPicker::ticksChanged, this, &ImportDialog::readTickedChannels);
    }
    halves->addWidget(columns_);
    halves->setSizes(source_.logger ? QList{0, 260, 210} : QList{260, 210});
    pages_->addTab(halves, tr("Columns"));
    pages_->addTab(steady_, tr("Time log"));
    pages_->setTabBarAutoHide(true);
    verdict_->setObjectName("verdict");
    verdict_->setReadOnly(true);
    verdict_->setTabChangesFocus(true);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    import_ = buttons->addButton(tr("Import"), QDialogButtonBox::AcceptRole);
    import_->setObjectName("import");
    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeControls());
    layout->addWidget(pages_, 1);
    layout->addWidget(questions_);
    layout->addWidget(verdict_);
    layout->addWidget(buttons);
    connectPreview();
    connect(questions_, &QuestionBar::eachColumnChosen, this, [this](bool isCurve) {
        options_.layout.eachColumn = isCurve;
        changeTable();
    });
    connect(questions_, &QuestionBar::speedChanged, this, [this] {
        options_.constants.remove("speed");
        if (!questions_->speed().isEmpty())
            options_.constants.insert("speed", questions_->speed());
        attempt(this, [this] { examineAgain(); });
    });
    examineAgain();
    focusFirstQuestion();
}

void ImportDialog::connectPreview() {
    connect(preview_, &SheetPreview::roleChosen, this,
            [this](const QList<CellRange>& cells, Role role) {
                for (const CellRange& range : cells)
                    options_.layout.roles.append({range, role});
                changeTable();
            });
    connect(preview_, &SheetPreview::rangeChosen, this, [this](const CellRange& cells) {
        options_.layout.range = cells;
        changeTable();
    });
    connect(preview_, &SheetPreview::resetRequested, this, [this] {
        options_.layout = {headerLine_->value()};
        changeTable();
    });
}

void ImportDialog::readTickedChannels() {
    const QStringList names = picker_->tickedNames();
    if (names.isEmpty())
        return;
    options_.channels = names;
    options_.columns.removeIf(
        [&](SettingMap::iterator entry) { return !names.contains(entry.key().simplified()); });
    attempt(this, [this] { examineAgain(); });
}

void ImportDialog::changeTable() {
    options_.sheet = chosen(*sheet_);
    options_.joining = options_.joining.value_or(Joining::Related);
    options_.settings.clear();
    skipSettings_->setChecked(false);
    // The choices for columns hold as long as the table keeps its header.
    const SettingMap columns = std::exchange(options_.columns, {});
    const QString header = memoryKey();
    isRecalled_ = false;
    attempt(this, [&] {
        examineAgain();
        if (columns.isEmpty() || memoryKey() != header)
            return;
        options_.columns = columns;
        examineAgain();
    });
}

QLayout* ImportDialog::makeControls() {
    Choices sheets;
    for (const Grid& sheet : std::as_const(source_.sheets))
        sheets.append(
            {sheet.name, sheet.isHidden ? tr("%1 (hidden)").arg(sheet.name) : sheet.name});
    sheet_ = choiceBox(sheets);
    allSheets_ = new QCheckBox(tr("All sheets with data"));
    joinSheets_ = new QCheckBox(tr("Join the sheets as one test"));
    joinSheets_->setObjectName("joinSheets");
    connect(joinSheets_, &QCheckBox::clicked, this, [this](bool isTicked) {
        options_.joining = isTicked ? Joining::All : Joining::None;
        changeTable();
    });
    headerLine_ = new QSpinBox;
    headerLine_->setRange(0, 1000);
    headerLine_->setSpecialValueText(tr("Automatic"));
    headerLine_->setKeyboardTracking(false);
    decimal_ = choiceBox({{{}, tr("Automatic")}, {"point", "1.5"}, {"comma", "1,5"}});
    assume_ = choiceBox({{{}, tr("Ask")}, {"metric", tr("Metric")}, {"us", tr("US")}});
    sheet_->setObjectName("sheet");
    assume_->setObjectName("assume");
    destination_->setObjectName("destination");
    destination_->setMaximumWidth(240);

    auto* bar = new FlowLayout;
    bar->addLabelled(source_.logger ? tr("Group") : tr("Sheet"), sheet_)
        ->setHidden(sheets.size() < 2 || (source_.logger && sheetsWithData(source_).isEmpty()));
    bar->addWidget(allSheets_);
    bar->addWidget(joinSheets_);
    bar->addLabelled(tr("Header line"), headerLine_)->setHidden(source_.logger != nullptr);
    bar->addLabelled(tr("Decimal mark"), decimal_)->setHidden(source_.logger != nullptr);
    bar->addLabelled(tr("Units not stated"), assume_);
    bar->addLabelled(tr("Add to"), destination_)->setHidden(destination_->count() < 2);
    skipSettings_ = new QCheckBox(tr("Skip bad settings"));
    skipSettings_->setObjectName("skipSettings");
    bar->addWidget(skipSettings_);
    connect(skipSettings_, &QCheckBox::clicked, this, [this](bool isTicked) {
        options_.settings.clear();
        for (const Obstacle& obstacle : std::as_const(result_.obstacles)) {
            if (isTicked && obstacle.kind == Obstacle::BadSetting)
                options_.settings.insert(obstacle.key, {});
        }
        attempt(this, [this] { examineAgain(); });
    });
    connect(sheet_, &QComboBox::activated, this, [this] {
        options_.layout = {headerLine_->value()};
        changeTable();
    });
    connect(headerLine_, &QSpinBox::valueChanged, this, [this](int line) {
        options_.layout.headerLine = line;
        changeTable();
    });
    for (QComboBox* box : {decimal_, assume_})
        connect(box, &QComboBox::activated, this, &ImportDialog::examineAgain);
    return bar;
}

QString ImportDialog::memoryKey() const {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const ColumnChoice& column : result_.columns)
        hash.addData(QString(column.header + '\n' + column.statedUnit + '\n').toUtf8());
    return "import/" + hash.result().toHex().left(32);
}

bool ImportDialog::recall() {
    const QVariantMap remembered = QSettings().value(memoryKey()).toMap();
    if (isRecalled_ || remembered.isEmpty() || !options_.columns.isEmpty() || options_.assume ||
        options_.decimalMark)
        return false;
    const QVariantMap columns = remembered["columns"].toMap();
    for (auto entry = columns.cbegin(); entry != columns.cend(); ++entry)
        options_.columns.insert(entry.key(), entry->toString());
    assume_->setCurrentIndex(remembered["assume"].toInt());
    decimal_->setCurrentIndex(remembered["decimal"].toInt());
    headerLine_->blockSignals(true);
    headerLine_->setValue(options_.layout.headerLine = std::max(options_.layout.headerLine,
                                                                remembered["headerLine"].toInt()));
    headerLine_->blockSignals(false);
    return isRecalled_ = true;
}

void ImportDialog::examineAgain() {
    options_.assume =
        QList<std::optional<UnitSystem>>{{}, UnitSystem::Metric, UnitSystem::Us}.value(
            assume_->currentIndex());
    options_.decimalMark =
        QList<std::optional<DecimalMark>>{{}, DecimalMark::Point, DecimalMark::Comma}.value(
            decimal_->currentIndex());
    try {
        Import examined;
        QString advice;
        runWithProgress(isVisible() ? this : parentWidget(), tr("Reading…"), [&] {
            examined = examine(source_, options_);
            advice = adviceFor(source_, options_, examined, Audience::Window);
        });
        result_ = examined;
        advice_ = advice;
    } catch (const Error& error) {
        advice_ = error.message();
    }
    if (recall()) {
        examineAgain();
        return;
    }
    sheet_->setCurrentIndex(result_.sheet);
    skipSettings_->setVisible(skipSettings_->isChecked() || result_.has(Obstacle::BadSetting));
    allSheets_->setVisible(result_.hasOtherSheets);
    joinSheets_->setVisible(!source_.logger &&
                            (result_.hasOtherSheets || result_.sheets.size() > 1));
    if (picker_ != nullptr)
        picker_->setTicked(result_.channels);
    joinSheets_->setChecked(result_.sheets.size() > 1);
    preview_->setSheet(source_.sheets.value(result_.sheet), result_.sheet, result_.account,
                       result_.headerLines.value(0));
    questions_->askAbout(result_);
    showColumns();
    showVerdict();
    const bool isLog = result_.isLog && advice_.isEmpty() && logs_ == OfferAveraging;
    const bool wasLog = pages_->isTabVisible(1) && isVisible();
    pages_->setTabVisible(1, isLog);
    pages_->tabBar()->setVisible(isLog);
    if (isLog)
        steady_->setLog(result_.log());
    if (isLog && !wasLog && steady_->options())
        pages_->setCurrentWidget(steady_);
}

void ImportDialog::showVerdict() {
    QStringList lines = advice_.split('\n', Qt::SkipEmptyParts);
    const bool onlyAsks = !result_.obstacles.isEmpty() &&
                          std::ranges::all_of(result_.obstacles, &Obstacle::isQuestion);
    verdict_->setFixedHeight((lines.size() > 2 ? 8 : 4) * fontMetrics().lineSpacing() + 14);
    import_->setEnabled(lines.isEmpty());
    QPalette colours = palette();
    if (!lines.isEmpty())
        colours.setColor(QPalette::Base, alertTint(colours, !onlyAsks));
    else
        lines.append(result_.summary);
    if (isRecalled_)
        lines.append(tr("Your choices for an earlier file with this header were used."));
    verdict_->setPalette(colours);
    verdict_->setPlainText((lines + result_.warnings).join('\n'));
}

void ImportDialog::choose(const QString& header, const QString& channel, const QString& unit) {
    // A channel can belong to one column only.
    options_.columns.removeIf([&](SettingMap::iterator entry) {
        return !channel.isEmpty() && entry->section(':', 0, 0) == channel;
    });
    options_.columns.insert(header, channel.isEmpty() ? keepColumn : channel + ':' + unit);
    // Later, because the box that asks is about to be replaced.
    QMetaObject::invokeMethod(
        this, [this] { attempt(this, [this] { examineAgain(); }); }, Qt::QueuedConnection);
}

int ImportDialog::destination() const {
    return chosen(*destination_).isEmpty() ? -1 : chosen(*destination_).toInt();
}

QList<Session> ImportDialog::readOtherSheets(const QString& fuel, QStringList& warnings) const {
    QList<Session> sessions;
    ImportOptions plain;
    plain.assume = options_.assume;
    plain.decimalMark = options_.decimalMark;
    plain.knownNames = options_.knownNames;
    plain.joining = options_.joining.value_or(Joining::Related);
    for (const int other : leadingSheets(source_, *plain.joining)) {
        if (result_.sheets.contains(other))
            continue;
        plain.sheet = source_.sheets.at(other).name;
        Import more = examine(source_, plain);
        if (!more.obstacles.isEmpty())
            throw Error(tr("The sheet \"%1\" must be imported by itself.").arg(plain.sheet) + ' ' +
                        more.obstacles.first().text + ' ' +
                        tr("Untick \"All sheets with data\", and choose each under Sheet."));
        if (more.fuelQuestion && !fuel.isEmpty())
            more.session.settings.insert("fuel.kind", fuel);
        sessions.append(more.session);
        for (const QString& warning : std::as_const(more.warnings))
            warnings.append(plain.sheet + ": " + warning);
    }
    return sessions;
}

void ImportDialog::remember() const {
    rememberNames(options_, result_.columns);
    QVariantMap columns;
    for (auto entry = options_.columns.cbegin(); entry != options_.columns.cend(); ++entry)
        columns.insert(entry.key(), *entry);
    if (columns.isEmpty() && !options_.assume && !options_.decimalMark)
        QSettings().remove(memoryKey());
    else
        QSettings().setValue(memoryKey(), QVariantMap{{"columns", columns},
                                                      {"assume", assume_->currentIndex()},
                                                      {"decimal", decimal_->currentIndex()},
                                                      {"headerLine", options_.layout.headerLine}});
}

void ImportDialog::accept() {
    // A tick may be newer than the last reading.
    if (picker_ != nullptr && picker_->hasNewTicks())
        readTickedChannels();
    ImportOptions options = options_;
    options.steady = pages_->isTabVisible(1) ? steady_->options() : std::nullopt;
    const QString fuel = questions_->fuel();
    if (!fuel.isEmpty())
        options.settings.insert("fuel.kind", fuel);
    QStringList otherWarnings;
    const auto read = [&, withAll = allSheets_->isChecked() && result_.hasOtherSheets] {
        // The fuel also decides whether a low intake pressure is read as gauge.
        const bool mustRead =
            options.steady || (!fuel.isEmpty() && result_.session.has("intake_pressure"));
        const Import anew = mustRead ? importSource(source_, options, Audience::Window) : result_;
        sessions_ = {anew.session};
        if (!fuel.isEmpty())
            sessions_[0].settings.insert("fuel.kind", fuel);
        if (withAll)
            sessions_ += readOtherSheets(fuel, otherWarnings);
    };
    if (!import_->isEnabled() ||
        !attempt(this, [&] { runWithProgress(this, tr("Reading…"), read); }))
        return;
    if (!otherWarnings.isEmpty())
        showProblem(this, otherWarnings.mid(0, 20).join('\n'));
    remember();
    accepted_ = options;
    QDialog::accept();
}

QString dataFileFilter() {
    return Text::tr("Data files (%1)")
        .arg("*.csv *.tsv *.txt *.dat *.asc *.xlsx *.xlsm *.xls *.ods *.fods *.mat *.mdf *.mf4 "
             "*.tdms *.lvm *.vmap *.vfld");
}

Source readSource(QWidget* parent, const QString& path) {
    Source source;
    runWithProgress(parent, Text::tr("Reading…"), [&] { source = Source::fromFile(path); });
    return source;
}

} // namespace dynomap
