#include "app/forecast_reader/forecast_reader.h"

#include "core/base/fields.h"

#include <QDir>
#include <QProcess>

namespace watchdeck {

Result<search::Field> readForecastApart(const ForecastRequest& request)
{
    const QDir programs = QFileInfo(QFileInfo("/proc/self/exe").canonicalFilePath()).dir();
    QProcess reader;
    reader.setProgram(QDir::cleanPath(programs.filePath("../lib/watchdeck/read-forecast")));
    reader.setStandardErrorFile(QProcess::nullDevice());
    reader.start();
    if (!reader.waitForStarted()) {
        return fail("{} cannot be started: {}", reader.program().toStdString(),
                    reader.errorString().toStdString());
    }
    reader.write(QByteArray::fromStdString(toJson(request)));
    reader.closeWriteChannel();
    const bool hasEnded = reader.waitForFinished(static_cast<int>(kForecastPatience / 1ms));
    reader.kill();
    reader.waitForFinished();

    const std::string name =
        QFileInfo(QString::fromStdString(request.path)).fileName().toStdString();
    if (!hasEnded) {
        return fail("{}: it was not read in {:g} s, so it is damaged or too large", name,
                    toSeconds(kForecastPatience));
    }
    const auto answer = JsonValue::parse(reader.readAllStandardOutput().toStdString())
                            .and_then(fromJson<ForecastAnswer>);
    if (!answer) {
        return fail("{}: it is damaged, or too large to be read", name);
    }
    if (!answer->forecast) {
        return fail(Error{answer->error});
    }
    return *answer->forecast;
}

} // namespace watchdeck
