#include "ui/bridge/bridge.h"

#include "ui/desk/desk.h"
#include "ui/theme/theme.h"

#include <QJsonDocument>
#include <QPointer>

namespace watchdeck {

Bridge::Bridge(QObject* parent)
    : QObject(parent)
{
    connect(this, &Bridge::paletteWanted, &Theme::instance(), &Theme::cycleMode);
}

void Bridge::command(const QString& name, const QVariantMap& fields)
{
    const auto json = JsonValue::parse(QJsonDocument::fromVariant(fields).toJson().toStdString());
    if (!json) {
        emit refused(QString::fromStdString(json.error().message));
        return;
    }
    m_desk->submit({name.toStdString(), *json, m_desk->operatorName().toStdString()},
                   [self = QPointer(this), name](const Result<void>& result) {
                       if (self && result) {
                           emit self->done(name);
                       } else if (self) {
                           emit self->refused(QString::fromStdString(result.error().message));
                       }
                   });
}

void Bridge::acknowledge(int alert)
{
    m_desk->acknowledgeByClick(alert);
}

} // namespace watchdeck
