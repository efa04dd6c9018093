#include "app/plugins/common/retry.h"

#include <watchdeck/link_plugin.h>

#include <QCoreApplication>
#include <QDir>
#include <QSerialPort>
#include <QSerialPortInfo>

#include <poll.h>

namespace watchdeck::plugin {
namespace {

class SerialLink : public Link {
    Q_DECLARE_TR_FUNCTIONS(SerialLink)

public:
    SerialLink(const QVariantMap& settings, LinkSink& sink)
        : m_sink(sink)
        , m_name(settings["port"].toString())
    {
        m_port.setPortName(m_name);
        m_port.setBaudRate(settings["baud"].toInt());
        m_port.setReadBufferSize(kChunkBytes);
        QObject::connect(&m_port, &QSerialPort::readyRead, &m_context, [this] {
            m_retry.succeeded();
            m_sink.receive({}, m_port.readAll());
        });
        // A port that has gone repeats its error without end until it is closed.
        QObject::connect(&m_port, &QSerialPort::errorOccurred, &m_context, [this](auto error) {
            if (m_port.isOpen() &&
                (error == QSerialPort::ReadError || error == QSerialPort::WriteError ||
                 error == QSerialPort::ResourceError)) {
                lose();
            }
        });
        // Qt 6.8 takes a hang-up for an empty read, and reports nothing.
        m_hangUpTimer.callOnTimeout(&m_context, [this] {
            pollfd state{m_port.handle(), 0, 0};
            if (m_port.isOpen() && ::poll(&state, 1, 0) > 0) {
                lose();
            }
        });
        m_hangUpTimer.start(250);
    }

    void start() override
    {
        if (m_port.open(QIODevice::ReadWrite)) {
            m_sink.setState(State::Connected, tr("%1, %2 baud").arg(m_name).arg(m_port.baudRate()));
        } else if (m_port.error() == QSerialPort::DeviceNotFoundError) {
            fail(tr("No such port. Is the receiver plugged in?"));
        } else if (m_port.error() == QSerialPort::PermissionError) {
            fail(tr("In use by another program, or this login is not in the dialout group"));
        } else {
            fail(m_port.errorString());
        }
    }

    bool send(const QString& /*peer*/, QByteArrayView bytes) override
    {
        return m_port.isOpen() && m_port.bytesToWrite() + bytes.size() <= kMaxUnsentBytes &&
               m_port.write(bytes.data(), bytes.size()) == bytes.size();
    }

private:
    void lose()
    {
        m_port.close();
        m_sink.endStream({});
        fail(tr("The device has gone"));
    }

    void fail(const QString& cause)
    {
        m_sink.setState(State::Down, m_name + ": " + cause);
        m_retry.schedule();
    }

    LinkSink& m_sink;
    QString m_name;
    QSerialPort m_port;
    QTimer m_hangUpTimer;
    Retry m_retry{[this] { start(); }};
    QObject m_context; ///< Destroyed first, so that the closing port calls nothing here.
};

/// `ttyUSB0` may come back as `ttyUSB1` when it is plugged in again; its name by id does not.
QString stableName(const QString& device)
{
    const auto links = QDir("/dev/serial/by-id").entryInfoList(QDir::System | QDir::Files);
    for (const QFileInfo& link : links) {
        if (link.canonicalFilePath() == device) {
            return link.filePath();
        }
    }
    return device;
}

} // namespace

class SerialPlugin : public QObject, public LinkPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "../common/metadata.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin)

public:
    QString type() const override { return "serial"; }
    QString title() const override { return tr("USB or serial port"); }
    QString description() const override { return tr("A receiver plugged into this computer."); }

    QList<Field> fields() const override
    {
        return {{"port",
                 tr("Port"),
                 Field::Kind::Choice,
                 {},
                 tr("Plug the receiver in, then open the list."),
                 {{hint::kRequired, true}, {hint::kExample, "/dev/ttyUSB0"}}},
                {"baud", tr("Speed (baud)"), Field::Kind::Choice, "38400",
                 tr("AIS receivers use 38400; most GPS receivers and radios 4800.")}};
    }

    QList<Choice> choices(const QString& key) const override
    {
        QList<Choice> found;
        if (key == "baud") {
            for (const int baud : {4800, 9600, 19200, 38400, 57600, 115200}) {
                found.append({QString::number(baud), {}});
            }
        } else {
            for (const QSerialPortInfo& port : QSerialPortInfo::availablePorts()) {
                const Choice choice{stableName(port.systemLocation()), port.description()};
                found.insert(port.hasVendorIdentifier() ? 0 : found.size(), choice);
            }
        }
        return found;
    }

    QList<SettingProblem> validate(const QVariantMap& settings) const override
    {
        const int baud = settings["baud"].toInt();
        if (baud < 50 || baud > 4'000'000) {
            return {{"baud", tr("must be a whole number from 50 to 4000000, such as 38400")}};
        }
        return {};
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return std::make_unique<SerialLink>(settings, sink);
    }
};

} // namespace watchdeck::plugin

#include "serial_plugin.moc"
