// The literal type of a readonly field widens, unlike one under `as const`. So
// `[ResultCode.ObjectExists, ResultCode.CommandFailed].includes(error.code)` compiles.
class ResultCodes {
  readonly Success = 1000;
  readonly ActionPending = 1001;
  readonly NoMessages = 1300;
  readonly AckToDequeue = 1301;
  readonly EndingSession = 1500;
  readonly UnknownCommand = 2000;
  readonly CommandSyntaxError = 2001;
  readonly CommandUseError = 2002;
  readonly RequiredParameterMissing = 2003;
  readonly ParameterValueRangeError = 2004;
  readonly ParameterValueSyntaxError = 2005;
  readonly UnimplementedProtocolVersion = 2100;
  readonly UnimplementedCommand = 2101;
  readonly UnimplementedOption = 2102;
  readonly UnimplementedExtension = 2103;
  readonly BillingFailure = 2104;
  readonly ObjectNotEligibleForRenewal = 2105;
  readonly ObjectNotEligibleForTransfer = 2106;
  readonly AuthenticationError = 2200;
  readonly AuthorizationError = 2201;
  readonly InvalidAuthorizationInformation = 2202;
  readonly ObjectPendingTransfer = 2300;
  readonly ObjectNotPendingTransfer = 2301;
  readonly ObjectExists = 2302;
  readonly ObjectDoesNotExist = 2303;
  readonly ObjectStatusProhibitsOperation = 2304;
  readonly ObjectAssociationProhibitsOperation = 2305;
  readonly ParameterValuePolicyError = 2306;
  readonly UnimplementedObjectService = 2307;
  readonly DataManagementPolicyViolation = 2308;
  readonly CommandFailed = 2400;
  readonly CommandFailedClosingConnection = 2500;
  readonly AuthenticationErrorClosingConnection = 2501;
  readonly SessionLimitExceeded = 2502;
}

/** The result codes of RFC 5730, section 3. Those from 2000 are refusals. */
export const ResultCode: ResultCodes = { ...new ResultCodes() };

/** A result's code. A registry may send one that RFC 5730 does not define. */
export type ResultCode = number;
