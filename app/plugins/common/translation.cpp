// A plugin holds its own copy of core, which the program's translator does not reach. Qt's does.

#include "core/base/language.h"

#include <QCoreApplication>

namespace watchdeck::plugin {
namespace {

[[gnu::constructor]] void translateThroughQt()
{
    setTranslator([](std::string_view english) {
        return QCoreApplication::translate("watchdeck", std::string(english).c_str()).toStdString();
    });
}

} // namespace
} // namespace watchdeck::plugin
