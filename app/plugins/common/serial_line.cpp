#include "app/plugins/common/serial_line.h"

#include <QDir>
#include <QSerialPortInfo>

#include <poll.h>

namespace watchdeck::plugin {
namespace {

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

SerialLine::SerialLine(const QVariantMap& settings, Events events)
    : m_events(std::move(events))
    , m_name(settings["port"].toString())
{
    m_port.setPortName(m_name);
    m_port.setBaudRate(settings["baud"].toInt());
    m_port.setReadBufferSize(kChunkBytes);
    QObject::connect(&m_port, &QSerialPort::readyRead, &m_context, [this] {
        m_retry.succeeded();
        m_events.received(m_port.readAll());
    });
    // A port that has gone repeats its error without end until it is closed.
    QObject::connect(&m_port, &QSerialPort::errorOccurred, &m_context, [this](auto error) {
        if (m_port.isOpen() &&
            (error == QSerialPort::ReadError || error == QSerialPort::WriteError ||
             error == QSerialPort::ResourceError)) {
            fail(tr("The device has gone"));
        }
    });
    // Qt 6.8 takes a hang-up for an empty read, and reports nothing.
    m_hangUpTimer.callOnTimeout(&m_context, [this] {
        pollfd state{m_port.handle(), 0, 0};
        if (m_port.isOpen() && ::poll(&state, 1, 0) > 0) {
            fail(tr("The device has gone"));
        }
    });
    m_hangUpTimer.start(250);
}

QList<Field> SerialLine::fields(int baud, const QString& baudHelp)
{
    return {{"port",
             tr("Port"),
             Field::Kind::Choice,
             {},
             tr("Plug the device in, then open the list."),
             {{hint::kRequired, true}, {hint::kExample, "/dev/ttyUSB0"}}},
            {"baud", tr("Speed (baud)"), Field::Kind::Choice, QString::number(baud), baudHelp}};
}

QList<Choice> SerialLine::choices(const QString& key)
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

QList<SettingProblem> SerialLine::check(const QVariantMap& settings)
{
    const int baud = settings["baud"].toInt();
    if (baud < 50 || baud > 4'000'000) {
        return {{"baud", tr("must be a whole number from 50 to 4000000, such as 38400")}};
    }
    return {};
}

void SerialLine::open()
{
    if (m_port.open(QIODevice::ReadWrite)) {
        m_events.opened();
    } else if (m_port.error() == QSerialPort::DeviceNotFoundError) {
        fail(tr("No such port. Is the receiver plugged in?"));
    } else if (m_port.error() == QSerialPort::PermissionError) {
        fail(tr("In use by another program, or this login is not in the dialout group"));
    } else {
        fail(m_port.errorString());
    }
}

void SerialLine::fail(const QString& cause)
{
    const QString message = m_name + ": " + cause;
    if (m_port.isOpen()) {
        m_port.close();
    }
    m_events.lost(message);
    m_retry.schedule();
}

bool SerialLine::write(QByteArrayView bytes)
{
    return m_port.isOpen() && m_port.bytesToWrite() + bytes.size() <= kMaxUnsentBytes &&
           m_port.write(bytes.data(), bytes.size()) == bytes.size();
}

QString SerialLine::description() const
{
    return tr("%1, %2 baud").arg(m_name).arg(m_port.baudRate());
}

} // namespace watchdeck::plugin
