// Runs one link: `link_probe PLUGIN.so KEY=VALUE...`. Each call to the sink is printed as a line of
// JSON. Each line of input is hex for the link to send, and the end of the input ends the program.

#include <watchdeck/link_plugin.h>

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QJsonObject>
#include <QPluginLoader>
#include <QSocketNotifier>

#include <array>
#include <iostream>

#include <unistd.h>

namespace {

using namespace watchdeck::plugin;

class Printer : public LinkSink {
public:
    Printer() { m_clock.start(); }

    void print(const char* kind, QJsonObject record = {}) const
    {
        record["kind"] = kind;
        record["ms"] = m_clock.elapsed();
        std::cout << QJsonDocument(record).toJson(QJsonDocument::Compact).constData() << '\n'
                  << std::flush;
    }

    void setState(State state, const QString& detail) override
    {
        constexpr std::array kNames{"listening", "connected", "down"};
        const QJsonObject record{{"state", kNames.at(static_cast<std::size_t>(state))},
                                 {"detail", detail}};
        if (std::exchange(m_state, record) != record) {
            print("state", record);
        }
    }

    void receive(const QString& peer, QByteArrayView bytes) override
    {
        print("bytes", {{"peer", peer}, {"hex", QString(bytes.toByteArray().toHex())}});
    }

    void endMessage(const QString& /*peer*/) override { print("end_message"); }
    void endStream(const QString& /*peer*/) override { print("end_stream"); }
    void reportProblem(const QString& message) override { print("problem", {{"text", message}}); }
    bool hasRoom() const override { return true; }
    void* extension(const char* /*name*/) override { return nullptr; }

private:
    QElapsedTimer m_clock;
    QJsonObject m_state;
};

QVariantMap readSettings(const LinkPlugin& plugin, const QStringList& arguments)
{
    QVariantMap settings;
    for (const Field& field : plugin.fields()) {
        settings[field.key] = field.defaultValue;
    }
    for (const QString& argument : arguments) {
        settings[argument.section('=', 0, 0)] = argument.section('=', 1);
    }
    return settings;
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    QPluginLoader loader(arguments.value(1));
    loader.setLoadHints(QLibrary::ResolveAllSymbolsHint | QLibrary::PreventUnloadHint);
    const auto* plugin = qobject_cast<LinkPlugin*>(loader.instance());
    if (!plugin) {
        std::cerr << loader.errorString().toStdString() << '\n';
        return 1;
    }

    Printer printer;
    const QVariantMap settings = readSettings(*plugin, arguments.mid(2));
    if (const QList<SettingProblem> problems = plugin->validate(settings); !problems.isEmpty()) {
        printer.print("refused", {{"key", problems.first().key}});
        return 0;
    }
    const std::unique_ptr<Link> link = plugin->createLink(settings, printer);
    link->start();

    QByteArray input;
    const QSocketNotifier notifier(STDIN_FILENO, QSocketNotifier::Read);
    QObject::connect(&notifier, &QSocketNotifier::activated, [&] {
        std::array<char, 4096> buffer{};
        const ssize_t size = ::read(STDIN_FILENO, buffer.data(), buffer.size());
        if (size <= 0) {
            QCoreApplication::quit();
            return;
        }
        QList<QByteArray> lines = input.append(buffer.data(), size).split('\n');
        input = lines.takeLast();
        for (const QByteArray& line : lines) {
            printer.print("sent", {{"queued", link->send({}, QByteArray::fromHex(line))}});
        }
    });
    return QCoreApplication::exec();
}
