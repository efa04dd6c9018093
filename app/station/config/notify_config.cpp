#include "app/station/config/notify_config.h"

#include <QRegularExpression>
#include <QUrl>

namespace watchdeck {

void readNotify(SectionReader section, Config& config)
{
    constexpr int mostNumbers = 10;
    Settings::Notify& notify = config.watch.notify;
    section.read("after_s", notify.after, 0s, 24h);
    if (QString least; section.readChoice("priority", least, {"alarm", "distress"})) {
        notify.isDistressOnly = least == "distress";
    }
    if (section.read("web_hook", config.webHook) && !config.webHook.isEmpty()) {
        const QUrl url(config.webHook, QUrl::StrictMode);
        notify.hasWebHook = true;
        if (!url.isValid() || url.host().isEmpty() ||
            (url.scheme() != "http" && url.scheme() != "https")) {
            section.refuse("web_hook",
                           QObject::tr("must be an address that starts http:// or https://"));
        }
    }
    QStringList numbers;
    section.read("sms", numbers);
    for (QString number : std::as_const(numbers)) {
        number.remove(QRegularExpression("[ .-]"));
        if (!number.contains(QRegularExpression("^\\+[0-9]{5,20}$")) ||
            numbers.size() > mostNumbers) {
            section.refuse("sms",
                           QObject::tr("must be up to 10 numbers such as \"+447700900123\""));
        }
        notify.numbers.push_back(number.toStdString());
    }
    section.refuseUnknownKeys();
}

} // namespace watchdeck
