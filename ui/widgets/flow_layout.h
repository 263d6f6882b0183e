#pragma once

#include <QLayout>

namespace dynomap {

/// A row of controls that wraps, so that no language or screen makes the window wider than it is.
class FlowLayout : public QLayout {
public:
    explicit FlowLayout(QWidget* parent = nullptr) : QLayout(parent) {
        setContentsMargins(4, 2, 4, 2);
    }
    ~FlowLayout() override { qDeleteAll(items_); }

    /// Returns the pair, to show or hide as one.
    QWidget* addLabelled(const QString& label, QWidget* field);

    void addItem(QLayoutItem* item) override { items_.append(item); }
    [[nodiscard]] int count() const override { return static_cast<int>(items_.size()); }
    [[nodiscard]] QLayoutItem* itemAt(int index) const override { return items_.value(index); }
    QLayoutItem* takeAt(int index) override {
        return index < count() ? items_.takeAt(index) : nullptr;
    }
    [[nodiscard]] Qt::Orientations expandingDirections() const override { return {}; }
    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override {
        return arrange({0, 0, width, 0}, false);
    }
    [[nodiscard]] QSize sizeHint() const override { return {200, heightForWidth(QWIDGETSIZE_MAX)}; }
    void setGeometry(const QRect& rect) override;

private:
    /// Returns the height taken.
    int arrange(const QRect& rect, bool moves) const; // NOLINT(modernize-use-nodiscard)

    QList<QLayoutItem*> items_;
};

} // namespace dynomap
