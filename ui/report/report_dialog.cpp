#include "ui/report/report_dialog.h"

#include "core/base/text.h"
#include "core/report/report_template.h"
#include "ui/report/pages.h"
#include "ui/widgets/channel_box.h"

#include <QFileInfo>
#include <QHBoxLayout>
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

QWidget* inOneRow(const QList<QWidget*>& widgets, int stretching) {
    auto* box = new QWidget;
    box->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    auto* row = new QHBoxLayout(box);
    row->setContentsMargins({});
    for (int i = 0; i < widgets.size(); ++i)
        row->addWidget(widgets[i], i == stretching ? 1 : 0);
    return box;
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
    resize(600, 580);
    add(tr("About"), plainLabel(briefList(titles)))
        ->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    title_ = add(tr("Title"), new QLineEdit(choice.title), "title");
    title_->setPlaceholderText(tr("Automatic"));
    author_ = add(tr("Author"), new QLineEdit(choice.author), "author");
    remarks_ = add(tr("Remarks"), new QPlainTextEdit(choice.remarks), "remarks");
    remarks_->setTabChangesFocus(true);
    remarks_->setMaximumHeight(4 * fontMetrics().lineSpacing());
    add(tr("Template"), makeTemplateButtons());
    logoButton_ =
        add(tr("Logo"),
            makeButton("logo", {},
                       [this] {
                           const QString path =
                               logo_.isEmpty()
                                   ? askOpenPaths(
                                         this, tr("Logo"),
                                         {tr("Images (%1)").arg("*.png *.jpg *.jpeg *.svg")}, false)
                                         .value(0)
                                   : QString();
                           setLogo(path.isEmpty() ? QByteArray() : readLogo(path));
                       }),
            "logo");
    paper_ = add(tr("Paper"), choiceBox({{"a4", "A4"}, {"letter", "Letter"}}), "paper");
    add(tr("Point tables"), makeColumnChoice());
    add(tr("Sections"), makeSectionList());
    showLayout(choice);

    buttons().setStandardButtons(QDialogButtonBox::Close);
    QPushButton* savePdf = makeButton("savePdf", tr("Save PDF…"), [this] { save("PDF (*.pdf)"); });
    for (QPushButton* button :
         {makeButton("preview", tr("Preview…"), [this] { preview(); }),
          makeButton("print", tr("Print…"), [this] { print(); }),
          makeButton("saveDocx", tr("Save for Word…"), [this] { save("Word (*.docx)"); }), savePdf})
        buttons().addButton(button, QDialogButtonBox::ActionRole);
    savePdf->setDefault(true);
}

QPushButton* ReportDialog::makeButton(const char* name, const QString& text,
                                      const std::function<void()>& act) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, [this, act] { attempt(this, act); });
    return button;
}

QWidget* ReportDialog::makeTemplateButtons() {
    templateState_ = plainLabel(tr("Layout and figure style, for the next test"));
    return inOneRow({makeButton("loadTemplate", tr("Load…"), [this] { loadTemplate(); }),
                     makeButton("saveTemplate", tr("Save…"), [this] { saveTemplate(); }),
                     templateState_},
                    2);
}

QWidget* ReportDialog::makeColumnChoice() {
    pointLayout_ =
        choiceBox({{"down", tr("Points down the page")}, {"across", tr("Points across the page")}});
    pointLayout_->setObjectName("points");
    columnsButton_ = makeButton("columns", {}, [this] { chooseColumns(); });
    usualButton_ = makeButton("usualColumns", tr("Usual columns"), [this] { setColumns({}); });
    return inOneRow({pointLayout_, columnsButton_, usualButton_}, 0);
}

QWidget* ReportDialog::makeSectionList() {
    sections_ = new QListWidget;
    sections_->setObjectName("sections");
    sections_->setDragDropMode(QAbstractItemView::InternalMove);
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

void ReportDialog::showLayout(const ReportChoice& choice) {
    setLogo(choice.logo);
    paper_->setCurrentIndex(paper_->findData(choice.isLetter ? "letter" : "a4"));
    pointLayout_->setCurrentIndex(pointLayout_->findData(choice.pointsAcross ? "across" : "down"));
    setColumns(choice.columns);
    QStringList all = choice.sections + ReportChoice::allSections();
    all.removeDuplicates();
    sections_->clear();
    for (const QString& id : std::as_const(all)) {
        auto* item = new QListWidgetItem(ReportChoice::sectionLabel(id), sections_);
        item->setData(Qt::UserRole, id);
        item->setCheckState(choice.sections.contains(id) ? Qt::Checked : Qt::Unchecked);
    }
}

ReportChoice ReportDialog::choice() const {
    ReportChoice choice{title_->text().trimmed(),
                        author_->text().trimmed(),
                        remarks_->toPlainText().trimmed(),
                        logo_,
                        chosen(*paper_) == "letter",
                        chosen(*pointLayout_) == "across",
                        {},
                        columns_};
    for (int i = 0; i < sections_->count(); ++i) {
        if (sections_->item(i)->checkState() == Qt::Checked)
            choice.sections.append(sections_->item(i)->data(Qt::UserRole).toString());
    }
    return choice;
}

QStringList ReportDialog::printedColumns() const {
    if (!columns_.isEmpty())
        return columns_;
    QStringList usual;
    for (const Subject& subject : document_.context().sessions)
        usual += usualReportColumns(subject.reduction);
    usual.removeDuplicates();
    return usual;
}

void ReportDialog::setColumns(const QStringList& columns) {
    columns_ = columns;
    columnsButton_->setText(tr("Columns (%1)…").arg(printedColumns().size()));
    usualButton_->setEnabled(!columns.isEmpty());
}

void ReportDialog::chooseColumns() {
    Choices channels;
    QStringList listed{"point"}; // It is always printed.
    for (const Subject& subject : document_.context().sessions) {
        for (const QString& ref : tableRefs(subject.reduction) + printedColumns()) {
            if (listed.contains(ref) || !subject.reduction.has(ref))
                continue;
            listed.append(ref);
            channels.append({ref, labelOf(subject.reduction, ref)});
        }
    }
    auto* list = new ChannelList(*columnsButton_, channels, document_.units().system);
    connect(list, &ChannelList::picked, this,
            [this, ticked = printedColumns()](const QString& ref) mutable {
                if (!ticked.removeOne(ref))
                    ticked.append(ref);
                setColumns(ticked);
            });
    list->pickSeveral(printedColumns());
}

void ReportDialog::loadTemplate() {
    const QString path =
        askOpenPaths(this, tr("Load a template"), {tr("Report template (%1)").arg("*.json")}, false)
            .value(0);
    if (path.isEmpty())
        return;
    const ReportTemplate stored = ReportTemplate::read(path);
    showLayout(stored.layout);
    document_.edit(tr("Load a template"), [&](Project& project) {
        stored.styleFigures(project.preferences);
        project.preferences.insert("report", choice().toJson());
    });
    templateState_->setText(tr("Loaded %1").arg(QFileInfo(path).fileName()));
}

void ReportDialog::saveTemplate() {
    const QString path = askSavePath(this, tr("Save a template"), tr("Template"),
                                     {tr("Report template (%1)").arg("*.json")});
    if (path.isEmpty())
        return;
    ReportTemplate::of(choice(), document_.context().preferences).write(path);
    templateState_->setText(tr("Saved, without this test's titles, labels, ranges and notes"));
}

void ReportDialog::keepChoice() {
    const ReportChoice choice = this->choice();
    document_.setPreference(tr("Report"), "report", choice.toJson());
    // Title, remarks and columns belong to one test; the rest suits the next engine too.
    ReportChoice reusable = choice;
    reusable.title.clear();
    reusable.remarks.clear();
    reusable.columns.clear();
    QSettings().setValue("report", reusable.toJson());
}

Report ReportDialog::compose() {
    keepChoice();
    const ReportChoice choice = this->choice();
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

void ReportDialog::save(const QString& filter) {
    keepChoice();
    const QList<Subject> sessions = document_.context().unsplit();
    const QString path = askSavePath(this, tr("Report"),
                                     sessions.isEmpty() ? QString() : sessions[0].title, {filter});
    if (path.isEmpty())
        return;
    const Report report = compose();
    StepProgress progress(this, tr("Exporting…"));
    exportReport(path, report, [&](int done, int all) { progress.step(done, all); });
    accept();
}

} // namespace dynomap
