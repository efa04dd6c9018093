#include "app/cli/simulate_gateway.h"

#include "core/base/fields.h"
#include "core/base/text.h"

#include <QCoreApplication>
#include <QTcpSocket>

namespace watchdeck {

namespace {

using simulation::FleetSimulator;

// The statuses of an MT confirmation.
constexpr int kMalformedImei = -1;
constexpr int kUnknownImei = -2;
constexpr int kPayloadTooLarge = -3;
constexpr int kPayloadMissing = -4;
constexpr int kMtmsnOutOfRange = -11;
/// Of a 9602 or 9603 modem.
constexpr std::size_t kMaxPayloadBytes = 270;

template <class Fields>
void printLine(Output& output, std::string_view kind, const Fields& fields)
{
    JsonWriter out(output.buffer());
    FieldWriter field(out);
    out.beginObject();
    out.key("kind").string(kind);
    fields(field);
    out.endObject();
    output.endLine();
}

/// Empty until the whole of it has come.
std::optional<Result<sbd::Message>> peekMessage(QTcpSocket& socket)
{
    const std::string bytes = socket.peek(sbd::kMaxMessageBytes).toStdString();
    const auto size = sbd::messageSize(bytes);
    if (!size) {
        return fail(size.error());
    }
    if (!*size || bytes.size() < **size) {
        return std::nullopt;
    }
    return sbd::decode(std::string_view(bytes).substr(0, **size));
}

} // namespace

bool printSinking(Output& output, const FleetSimulator& fleet, int boat)
{
    const simulation::Boat& truth = fleet.boats().at(static_cast<std::size_t>(boat));
    const auto time = truth.sankAt();
    if (time) {
        printLine(output, "sinking", [&](FieldWriter& field) {
            const Position position = rounded(truth.fixAt(*time).position);
            field("t", *time);
            field("subject", FleetSimulator::imeiOf({boat, false}));
            Position::fields(position, field);
            if (truth.fate() == simulation::Fate::SinksWithBeacon) {
                field("beacon", FleetSimulator::imeiOf({boat, true}));
            }
        });
    }
    return time.has_value();
}

std::optional<SimulatedGateway::Address> SimulatedGateway::Address::parse(const std::string& text)
{
    const std::size_t colon = text.rfind(':');
    const auto port = parseInteger(text.substr(colon + 1));
    const QHostAddress host(QString::fromStdString(text.substr(0, colon)).remove('[').remove(']'));
    if (colon == std::string::npos || host.isNull() || !port || *port < 1 || *port > 65535) {
        return std::nullopt;
    }
    return Address{host, static_cast<quint16>(*port)};
}

std::string SimulatedGateway::Address::text() const
{
    return fmt::format("{} port {}", host.toString().toStdString(), port);
}

SimulatedGateway::SimulatedGateway(const simulation::Plan& plan, Route route)
    : m_plan(plan)
    , m_route(std::move(route))
    , m_fleet(plan)
{
    for (int boat = 0; boat < plan.vessels; ++boat) {
        if (m_fleet.boats()[static_cast<std::size_t>(boat)].fate() != simulation::Fate::Floats) {
            m_doomed.push_back(boat);
        }
    }
    m_clock.start();
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &SimulatedGateway::play);
    connect(&m_server, &QTcpServer::newConnection, this, &SimulatedGateway::accept);
}

Result<void> SimulatedGateway::run()
{
    if (!m_server.listen(m_route.listen.host, m_route.listen.port)) {
        return fail("cannot listen on {}: {}", m_route.listen.text(),
                    m_server.errorString().toStdString());
    }
    printLine(m_output, "ready", [](FieldWriter&) {});
    m_output.flush();
    m_timer.start(0);
    QCoreApplication::exec();
    printLine(m_output, "summary", [&](FieldWriter& field) {
        field("delivered", m_delivered);
        field("undelivered", m_dropped + std::ssize(m_waiting) + (m_sending.empty() ? 0 : 1));
        field("orders", std::int64_t{m_orders});
    });
    m_output.flush();
    if (m_delivered == 0 && !m_problem.empty()) {
        return fail("nothing reached the station on {}: {}", m_route.station.text(), m_problem);
    }
    return m_output.status();
}

Time SimulatedGateway::now() const
{
    return std::min(m_plan.start + Duration(m_clock.elapsed()), m_plan.end());
}

void SimulatedGateway::play()
{
    const Time until = now();
    while (m_fleet.nextEvent().value_or(Time::max()) <= until) {
        if (auto heard = m_fleet.step()) {
            m_waiting.push_back(sbd::encode(
                sbd::MoMessage{.cdr = heard->reference,
                               .imei = FleetSimulator::imeiOf({heard->boat, heard->beacon}),
                               .momsn = heard->counter,
                               .mtmsn = heard->shortNumber,
                               .time = heard->sentAt,
                               .payload = std::move(heard->payload)}));
        }
        if (m_waiting.size() > kMaxWaiting) {
            m_waiting.pop_front();
            ++m_dropped;
        }
    }
    std::erase_if(m_doomed, [&](int boat) { return printSinking(m_output, m_fleet, boat); });
    m_output.flush();
    if (m_sending.empty()) {
        deliverNext();
    }
    if (until == m_plan.end()) {
        QCoreApplication::quit();
    }
    const Time next = *earliest(m_fleet.nextEvent(), std::min(m_plan.end(), until + 1min));
    m_timer.start(next - until);
}

void SimulatedGateway::deliverNext()
{
    if (m_sending.empty()) {
        if (m_waiting.empty()) {
            return;
        }
        m_sending = std::move(m_waiting.front());
        m_waiting.pop_front();
    }
    auto* socket = new QTcpSocket(this);
    socket->setReadBufferSize(sbd::kMaxMessageBytes);
    const auto end = [this, socket, ended = std::make_shared<bool>()](const std::string& problem) {
        if (!std::exchange(*ended, true)) {
            socket->deleteLater();
            endDelivery(problem);
        }
    };
    connect(socket, &QTcpSocket::connected, this,
            [this, socket] { socket->write(m_sending.data(), std::ssize(m_sending)); });
    connect(socket, &QTcpSocket::readyRead, this, [socket, end] {
        if (const auto reply = peekMessage(*socket)) {
            const bool isConfirmed = *reply && **reply == sbd::Message(sbd::MoConfirmation{true});
            end(isConfirmed ? "" : "it refused the message");
        }
    });
    connect(socket, &QTcpSocket::errorOccurred, this,
            [this, socket, end](QAbstractSocket::SocketError error) {
                if (error != QAbstractSocket::RemoteHostClosedError) {
                    end(socket->errorString().toStdString());
                } else {
                    end(m_route.confirm ? "it closed without confirming" : "");
                }
            });
    QTimer::singleShot(kPatience, socket, [end] { end("it did not answer"); });
    socket->connectToHost(m_route.station.host, m_route.station.port);
}

void SimulatedGateway::endDelivery(const std::string& problem)
{
    if (std::exchange(m_problem, problem) != problem && !problem.empty()) {
        printMessage(fmt::format("the station on {}: {}; trying again each second",
                                 m_route.station.text(), problem));
    }
    if (problem.empty()) {
        ++m_delivered;
        m_sending.clear();
        deliverNext();
    } else {
        QTimer::singleShot(kRetry, this, &SimulatedGateway::deliverNext);
    }
}

void SimulatedGateway::accept()
{
    while (QTcpSocket* socket = m_server.nextPendingConnection()) {
        if (m_server.findChildren<QTcpSocket*>().size() > kMaxConnections) {
            delete socket;
            continue;
        }
        socket->setReadBufferSize(sbd::kMaxMessageBytes);
        QTimer::singleShot(kPatience, socket, &QObject::deleteLater);
        connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
        connect(socket, &QTcpSocket::readyRead, this, [this, socket] {
            const auto message = peekMessage(*socket);
            if (!message) {
                return;
            }
            socket->disconnect(this);
            if (const auto* order = *message ? std::get_if<sbd::MtMessage>(&**message) : nullptr) {
                socket->write(QByteArray::fromStdString(sbd::encode(take(*order))));
            } else {
                printMessage(fmt::format("a connection to {} brought no MT message{}",
                                         m_route.listen.text(),
                                         *message ? "" : ": " + message->error().message));
            }
            socket->disconnectFromHost();
        });
    }
}

sbd::MtConfirmation SimulatedGateway::take(const sbd::MtMessage& message)
{
    const auto refuse = [&](int status) {
        return sbd::MtConfirmation{message.clientId, message.imei, 0, status};
    };
    const auto modem = m_fleet.modemOf(message.imei);
    const bool isNumbered = (message.flags & sbd::kAssignMtmsn) != 0;
    if (!modem) {
        return refuse(isDigits(message.imei) ? kUnknownImei : kMalformedImei);
    }
    if (!message.payload || message.payload->size() > kMaxPayloadBytes) {
        return refuse(message.payload ? kPayloadTooLarge : kPayloadMissing);
    }
    if (isNumbered && (message.clientId < 1 || message.clientId > 65535)) {
        return refuse(kMtmsnOutOfRange);
    }
    m_fleet.send(now(), *modem, *message.payload,
                 isNumbered ? static_cast<int>(message.clientId) : 0);
    m_timer.start(0);
    return {message.clientId, message.imei, ++m_orders, 1};
}

} // namespace watchdeck
