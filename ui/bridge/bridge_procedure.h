#pragma once

#include <QVariantMap>

namespace watchdeck {

class Desk;
struct Alert;

/// The DSC procedure of an alert, for the bridge's QML. Empty if it has none.
[[nodiscard]] QVariantMap procedureOf(const Desk& desk, const Alert& alert);

} // namespace watchdeck
