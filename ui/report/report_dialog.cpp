#include "ui/report/report_dialog.h"

#include "core/base/text.h"
#include "ui/report/pages.h"

#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPrintDialog>
#include <QPrintPreviewDialog>
#include <QPrinter>
#include <QPushButton>
#include <QSettings>

namespace dynomap {
namespace {

void setUpPrinter(QPrinter& printer, const Report& report) {
    printer.setDocName(report.title);
    printer.setPageSize(pageSizeOf(report.choice));
    printer.setFullPage(true);
}

} // namespace

ReportDialog::ReportDialog(QWidget* parent, Document& document)
    : FormDialog(parent, tr("Report")), document_(document) {
    const QString stored =
        document.project().preferences.value("report", QSettings().value("report").toString());
    ReportChoice choice = ReportChoice::fromJson(stored);
    if (stored.isEmpty())
        choice.isLetter = QLocale::system().territory() == QLocale::UnitedStates;
    QStringList titles;
    for (const Subject& subject : document.context().sessions)
        titles.append(subject.title);
    resize(540, 500);
    add(tr("About"), plainLabel(briefList(titles)))
        ->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    title_ = add(tr("Title"), new QLineEdit(choice.title), "title");
    title_->setPlaceholderText(tr("Automatic"));
    author_ = add(tr("Author"), new QLineEdit(choice.author), "author");
    remarks_ = add(tr("Remarks"), new QPlainTextEdit(choice.remarks), "remarks");
    remarks_->setTabChangesFocus(true);
    remarks_->setMaximumHeight(4 * fontMetrics().lineSpacing());
    logoButton_ = add(tr("Logo"), new QPushButton, "logo");
    logoButton_->setAutoDefault(false);
    paper_ = add(tr("Paper"),
                 choiceBox({{"a4", "A4"}, {"letter", "Letter"}}, choice.isLetter ? "letter" : "a4"),
                 "paper");
    pointLayout_ = add(
        tr("Point tables"),
        choiceBox({{"down", tr("Points down the page")}, {"across", tr("Points across the page")}},
                  choice.pointsAcross ? "across" : "down"),
        "points");
    add(tr("Sections"), makeSectionList(choice.sections));
    setLogo(choice.logo);
    connect(logoButton_, &QPushButton::clicked, this, [this] {
        const QString path =
            logo_.isEmpty()
                ? askOpenPaths(this, tr("Logo"),
                               {tr("Images (%1)").arg("*.png *.jpg *.jpeg *.svg")}, false)
                      .value(0)
                : QString();
        attempt(this, [&] { setLogo(path.isEmpty() ? QByteArray() : readLogo(path)); });
    });

    buttons().setStandardButtons(QDialogButtonBox::Close);
    const auto addButton = [this](const char* name, const QString& text,
                                  void (ReportDialog::*act)()) {
        QPushButton* button = buttons().addButton(text, QDialogButtonBox::ActionRole);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this,
                [this, act] { attempt(this, [&] { (this->*act)(); }); });
        return button;
    };
    addButton("preview", tr("Preview…"), &ReportDialog::preview);
    addButton("print", tr("Print…"), &ReportDialog::print);
    addButton("savePdf", tr("Save PDF…"), &ReportDialog::save)->setDefault(true);
}

QWidget* ReportDialog::makeSectionList(const QStringList& chosen) {
    sections_ = new QListWidget;
    sections_->setObjectName("sections");
    sections_->setDragDropMode(QAbstractItemView::InternalMove);
    QStringList all = chosen + ReportChoice::allSections();
    all.removeDuplicates();
    for (const QString& id : std::as_const(all)) {
        auto* item = new QListWidgetItem(ReportChoice::sectionLabel(id), sections_);
        item->setData(Qt::UserRole, id);
        item->setCheckState(chosen.contains(id) ? Qt::Checked : Qt::Unchecked);
    }
    auto* box = new QWidget;
    auto* grid = new QGridLayout(box);
    grid->setContentsMargins({});
    grid->addWidget(sections_, 0, 0, 3, 1);
    for (const int step : {-1, 1}) {
        auto* button = new QPushButton(step < 0 ? tr("Up") : tr("Down"));
        button->setObjectName(step < 0 ? "up" : "down");
        button->setAutoDefault(false);
        grid->addWidget(button, step < 0 ? 0 : 1, 1);
        connect(button, &QPushButton::clicked, this, [this, step] {
            const int from = sections_->currentRow();
            if (from < 0 || from + step < 0 || from + step >= sections_->count())
                return;
            sections_->insertItem(from + step, sections_->takeItem(from));
            sections_->setCurrentRow(from + step);
        });
    }
    return box;
}

void ReportDialog::setLogo(const QByteArray& logo) {
    logo_ = logo;
    logoButton_->setText(logo.isEmpty() ? tr("Choose…") : tr("Remove"));
    logoButton_->setIcon(QPixmap::fromImage(QImage::fromData(logo)));
}

Report ReportDialog::compose() {
    ReportChoice choice{title_->text().trimmed(),
                        author_->text().trimmed(),
                        remarks_->toPlainText().trimmed(),
                        logo_,
                        chosen(*paper_) == "letter",
                        chosen(*pointLayout_) == "across",
                        {}};
    for (int i = 0; i < sections_->count(); ++i) {
        if (sections_->item(i)->checkState() == Qt::Checked)
            choice.sections.append(sections_->item(i)->data(Qt::UserRole).toString());
    }
    document_.setPreference(tr("Report"), "report", choice.toJson());
    // Title and remarks belong to one test; the rest suits the next engine too.
    ReportChoice reusable = choice;
    reusable.title.clear();
    reusable.remarks.clear();
    QSettings().setValue("report", reusable.toJson());
    Report report;
    runWithProgress(this, tr("Composing the report…"), [&, context = document_.context()] {
        report = composeReport(context, choice);
    });
    return report;
}

void ReportDialog::preview() {
    const Report report = compose();
    QPrinter printer(QPrinter::HighResolution);
    setUpPrinter(printer, report);
    QPrintPreviewDialog dialog(&printer, this);
    connect(&dialog, &QPrintPreviewDialog::paintRequested, this,
            [&](QPrinter* device) { attempt(&dialog, [&] { paintReport(*device, report); }); });
    dialog.resize(900, 700);
    dialog.exec();
}

void ReportDialog::print() {
    const Report report = compose();
    QPrinter printer(QPrinter::HighResolution);
    setUpPrinter(printer, report);
    QPrintDialog dialog(&printer, this);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() != QDialog::Accepted)
        return;
    StepProgress progress(this, tr("Printing…"));
    paintReport(printer, report, [&](int done, int all) { progress.step(done, all); });
}

void ReportDialog::save() {
    const Report report = compose();
    const QString path = askSavePath(this, tr("Report"), report.subjects.value(0), {"PDF (*.pdf)"});
    if (path.isEmpty())
        return;
    StepProgress progress(this, tr("Exporting…"));
    exportReport(path, report, [&](int done, int all) { progress.step(done, all); });
    accept();
}

} // namespace dynomap
