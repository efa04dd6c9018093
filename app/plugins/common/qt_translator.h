#pragma once

#include <QCoreApplication>

#include <string>
#include <string_view>

namespace watchdeck::plugin {

/// A `Translator` for core that asks the catalogues installed in Qt.
inline std::string translateWithQt(std::string_view english)
{
    return QCoreApplication::translate("watchdeck", std::string(english).c_str()).toStdString();
}

} // namespace watchdeck::plugin
