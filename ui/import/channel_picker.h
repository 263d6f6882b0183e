#pragma once

#include "core/base/values.h"
#include "core/formats/source.h"

#include <QWidget>

class QStandardItemModel;

namespace dynomap {

/// The channels of a logger's file, to search and to tick.
class ChannelPicker : public QWidget {
    Q_OBJECT
public:
    explicit ChannelPicker(const Source& source);

    void setTicked(const Rows& channels);
    [[nodiscard]] QStringList tickedNames() const;
    /// Since `setTicked`.
    [[nodiscard]] bool hasNewTicks() const { return hasNewTicks_; }

signals:
    /// Once the user pauses.
    void ticksChanged();

private:
    QStandardItemModel* model_;
    bool isSetting_ = false;
    bool hasNewTicks_ = false;
};

} // namespace dynomap
