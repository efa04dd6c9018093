// A plugin holds its own copy of core, which the program's translator does not reach. Qt's does.

#include "app/plugins/common/qt_translator.h"
#include "core/base/language.h"

namespace watchdeck::plugin {
namespace {

[[gnu::constructor]] void translateThroughQt()
{
    setTranslator(translateWithQt);
}

} // namespace
} // namespace watchdeck::plugin
