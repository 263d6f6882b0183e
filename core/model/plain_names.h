#pragma once

#include "core/base/audience.h"

#include <QStringList>

namespace dynomap {

/// The label of a channel; the name of a user's column stays as it is.
QString channelLabel(const QString& ref);

/// For a column "ID_sd", the scatter within each steady stretch of a log.
QString scatterLabel(const QString& key);

/// For a message: the label in the window, and on the command line what the user types.
QString channelName(const QString& ref);
QString settingName(const QString& key);
QString choiceNames(const QString& key);

/// A setting's stored text for people: a choice by its label, a number in the user's locale.
QString settingText(const QString& key, const QString& value);
/// "HC basis: Dry".
QString settingPhrase(const QString& key, const QString& value);

/// The headings under which channels are listed, in their order.
QStringList channelGroups();
QString channelGroup(const QString& ref);

} // namespace dynomap
