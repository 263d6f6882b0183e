#pragma once

#include "ui/views/view.h"

namespace dynomap {

/// The figures kept in the project, drawn for the current or the ticked sessions.
class KeptView : public View {
    Q_OBJECT
public:
    explicit KeptView(Document& document);
    /// A kept figure has its own tuning, whatever becomes of the one that it was made from.
    [[nodiscard]] FigureSpec spec() const override { return baseSpec(); }
    void setTuning(const SettingMap& tuning, int run) override;

protected:
    [[nodiscard]] FigureSpec baseSpec() const override;
    /// A kept figure holds its own tuning.
    [[nodiscard]] FigureSpec tuned(FigureSpec spec) const override { return spec; }
    void updateControls() override;
};

} // namespace dynomap
