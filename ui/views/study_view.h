#pragma once

#include "ui/views/view.h"

class QSplitter;

namespace dynomap {

class ResultTable;

/// What a factor's levels, or the ticked sessions, change against a baseline.
class StudyView : public View {
    Q_OBJECT
public:
    explicit StudyView(Document& document);
    /// There is a factor, or several sessions are ticked. Never waits for a long session.
    static bool appliesTo(const Document& document);

protected:
    [[nodiscard]] FigureSpec baseSpec() const override;
    void updateControls() override;
    Worker::Job job() override;

private:
    void offerFactors(const QList<Subject>& sessions);
    void offerChannels(const QList<Subject>& sessions);
    void offerSpeeds(const QList<Subject>& sessions);
    void pickMoreChannels();
    void fitTable();

    QComboBox* baseline_;
    QPushButton* more_;
    ResultTable* table_;
    QSplitter* split_;
    /// By factor, as the user chose. Without one, the study picks the natural baseline.
    QMap<QString, QString> baselines_;
    Choices channels_;
    QStringList moreChannels_;
    bool isSplitByHand_ = false;
};

} // namespace dynomap
