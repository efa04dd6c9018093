#include "ui/theme/screen_memory.h"

#include <QSettings>
#include <QThreadPool>

namespace watchdeck::screen_memory {

namespace {

/// One thread, so that writes keep their order.
struct Writer : QThreadPool {
    Writer() { setMaxThreadCount(1); }
};

QThreadPool& writer()
{
    static Writer pool;
    return pool;
}

} // namespace

QVariant recall(const QString& key, const QVariant& otherwise)
{
    flush();
    const QVariant value = QSettings().value(key);
    return value.isValid() ? value : otherwise;
}

void keep(const QString& key, const QVariant& value)
{
    writer().start([key, value] {
        value.isValid() ? QSettings().setValue(key, value) : QSettings().remove(key);
    });
}

void flush()
{
    writer().waitForDone();
}

} // namespace watchdeck::screen_memory
