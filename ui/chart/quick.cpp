#include "ui/chart/quick.h"

#include <QQuickWindow>

// Written by Qt's type registrar. Nothing else would draw it out of a static library.
void qml_register_types_Watchdeck_Chart();

namespace watchdeck {

void prepareQuick()
{
    static const bool prepared = [] {
        // Every layer is painted on the processor anyway, and this needs no graphics driver.
        if (qEnvironmentVariableIsEmpty("QT_QUICK_BACKEND") &&
            qEnvironmentVariableIsEmpty("QSG_RHI_BACKEND")) {
            QQuickWindow::setGraphicsApi(QSGRendererInterface::Software);
        }
        qml_register_types_Watchdeck_Chart();
        return true;
    }();
    Q_UNUSED(prepared)
}

} // namespace watchdeck
