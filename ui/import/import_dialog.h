#pragma once

#include "core/import/importer.h"
#include "ui/widgets/dialogs.h"

class QCheckBox;
class QPlainTextEdit;
class QSpinBox;
class QTabWidget;
class QTableWidget;

namespace dynomap {

class ChannelPicker;
class QuestionBar;
class SheetPreview;
class SteadyPage;

/// Shows how a file was understood and why, and lets the user overrule it. Choices are remembered
/// for files with the same header.
class ImportDialog : public QDialog {
    Q_OBJECT
public:
    enum LogHandling { OfferAveraging, AsItIs };

    /// `destinations` are the sessions that could be appended to, by id.
    ImportDialog(QWidget* parent, Source source, const Choices& destinations,
                 LogHandling logs = OfferAveraging);

    /// Once accepted; each still holds its `engine.*` settings.
    [[nodiscard]] const QList<Session>& sessions() const { return sessions_; }
    /// Once accepted: how the first of `sessions` was read.
    [[nodiscard]] const ImportOptions& acceptedOptions() const { return accepted_; }
    /// The session to append to; negative for a new one.
    [[nodiscard]] int destination() const;
    void accept() override;
    /// Accepts, unseen, a file that leaves nothing to ask, choose or warn of.
    bool acceptIfPlain();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLayout* makeControls();
    void examineAgain();
    [[nodiscard]] QString memoryKey() const;
    bool recall();
    void connectPreview();
    void readTickedChannels();
    /// After a choice that changes which cells make the table.
    void changeTable();
    [[nodiscard]] QList<Session> readOtherSheets(const QString& fuel, QStringList& warnings) const;
    void remember() const;
    void showColumns();
    void focusFirstQuestion();
    void showVerdict();
    void choose(const QString& header, const QString& channel, const QString& unit);

    Source source_;
    LogHandling logs_;
    ImportOptions options_, accepted_;
    Import result_;
    QString advice_; ///< What stops the import, and the ways on. Empty where nothing does.
    bool isRecalled_ = false;
    QList<Session> sessions_;

    QComboBox *sheet_ = nullptr, *decimal_ = nullptr, *assume_ = nullptr, *destination_;
    QSpinBox* headerLine_ = nullptr;
    QCheckBox *allSheets_ = nullptr, *joinSheets_ = nullptr, *skipSettings_ = nullptr;
    QTabWidget* pages_;
    SheetPreview* preview_;
    ChannelPicker* picker_ = nullptr; ///< In its place, for a logger's file.
    QTableWidget* columns_;
    QuestionBar* questions_;
    SteadyPage* steady_;
    QPlainTextEdit* verdict_;
    QPushButton* import_;
};

QString dataFileFilter();
/// With a progress dialog where it takes long.
Source readSource(QWidget* parent, const QString& path);

} // namespace dynomap
